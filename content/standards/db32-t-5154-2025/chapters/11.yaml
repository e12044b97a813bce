chapter: 11
title: 端面机加工 | End-face machining
clauses:
  - section: 11.1
    title: 一般要求 | General
  - number: 11.1.1
    title: 适用的钢塔 | Towers to be machined
    zh: |
      端面传力钢塔的端面应机加工。
    en: |
      The end faces of an end-bearing tower shall be machined.
  - number: 11.1.2
    title: 人员培训 | Training
    zh: |
      加工节段端面的人员先接受专项培训，考核通过才可上岗。
    en: |
      Those who machine segment ends get specific training first, and may start only after passing an assessment.
  - number: 11.1.3
    title: 加工工艺 | Machining procedure
    zh: |
      刀具和切削参数应按设计精度选定，并应编制施工工艺和质量控制方法。
      这些须经监理工程师批准才可实施。
    en: |
      Tools and cutting parameters shall be chosen for the accuracy that the design requires, and a procedure and a quality control method shall be written.
      Work may start only with the supervising engineer's approval.
  - number: 11.1.4
    title: 定位平台 | Setting platform
    zh: |
      加工前应设好定位工作平台。
      平台刚度应足够，并应配精确的定位调整设备，精度应能满足端面加工。
    en: |
      A setting platform shall be provided before machining.
      It shall be stiff enough and have precise adjusting equipment, accurate enough for end-face machining.
  - number: 11.1.5
    title: 局部加固 | Local bracing
    zh: |
      刚度偏小的部位应先加固，再切削端面。
    en: |
      Areas of low stiffness shall be braced before the end face is cut.
  - number: 11.1.6
    title: 铣床精度 | Accuracy of the mill
    zh: |
      应先检测铣床精度再加工。
    en: |
      The accuracy of the milling machine shall be checked before machining.
  - number: 11.1.7
    title: 冷却 | Cooling
    zh: |
      铣端面时应设法冷却，带走切削热。
    en: |
      Cooling shall be provided against the heat of milling the end face.
  - number: 11.1.8
    title: 对位线与防锈 | Match lines and protection
    zh: |
      加工完应以钢针划好预拼装用的对位线，并加标识。
      加工面宜涂临时防锈涂层。
    en: |
      After machining, match lines for trial assembly shall be scribed with a steel point and marked.
      Machined faces should get a temporary anti-rust coating.
  - section: 11.2
    title: 划线与定位 | Marking and setting
  - number: 11.2.1
    title: 划线前核对 | Checks before marking
    zh: |
      应先测几何尺寸并同设计核对，再划线。基准线要按加工需要确定。
    en: |
      Before marking, the dimensions shall be measured and compared with the design. Datum lines are to suit the machining.
  - number: 11.2.2
    title: 划线温度 | Temperature for marking
    zh: |
      块体、节段应提前进机加工车间，待各处温度均匀再划线。
      划线时，壁板、腹板的温差不应超过 2 °C。
    en: |
      A block or segment shall be brought into the machine shop early, so that its temperature evens out before marking.
      During marking, the wall plates and webs shall differ in temperature by no more than 2 °C.
    stage: member
    unit: °C
    limits:
      - key: difference
        item: 划线时壁板、腹板的温差 | Temperature difference of wall plates and webs during marking
        characteristic: environment
        limit: ≤ 2
  - number: 11.2.3
    title: 支点反力 | Support reactions
    zh: |
      加工前应分析节段的受力和支点位置。
      应先把各支点的反力调均匀，再划线、定位。
    en: |
      The loading of the segment and the position of its supports shall be analysed before machining.
      The support reactions shall be evened out before marking and setting.
  - number: 11.3
    title: 机加工要求 | Machining accuracy
    zh: |
      块体和节段的机加工精度应满足表 20。
    en: |
      The machining of blocks and segments shall meet Table 20.
