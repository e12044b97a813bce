chapter: 5
title: 材料 | Materials
clauses:
  - number: 5.1
    title: 钢材 | Steel
    zh: |
      所用钢材应与设计文件相符。
    en: |
      Steel shall meet the design documents.
  - number: 5.2
    title: 色带标识 | Colour bands
    zh: |
      钢板上应涂色带作标识；每种颜色不宜窄于 50 mm。
    en: |
      Plates shall be marked with colour bands. Each colour should be at least 50 mm wide.
    stage: material
    unit: mm
    limits:
      - key: band-width
        item: 色带每种颜色的宽度（宜） | Width of each colour in a band (should)
        characteristic: other-size
        limit: ≥ 50
  - number: 5.3
    title: 钢板缺陷修补 | Repair of plate defects
    zh: |
      修补钢板原材的缺陷，应按附录 B。
    en: |
      Defects in plate as supplied shall be repaired according to Annex B.
  - number: 5.4
    title: 焊材的选定 | Choice of consumables
    zh: |
      焊材应经焊接工艺评定试验选定，应与设计所选钢材匹配，并与设计文件相符。
    en: |
      Welding consumables shall be chosen by welding procedure qualification tests. They shall match the steel in the design and meet the design documents.
  - number: 5.5
    title: 焊材管理 | Management of consumables
    zh: |
      焊材应按 JB/T 3223 进行质量管理。
    en: |
      Quality management of welding consumables shall follow JB/T 3223.
  - number: 5.6
    title: 高强度螺栓 | High-strength bolts
    zh: |
      高强度螺栓连接副应满足 GB/T 1231。
    en: |
      High-strength bolt assemblies shall meet GB/T 1231.
  - number: 5.7
    title: 螺栓保管 | Storage of bolts
    zh: |
      进场的高强度螺栓连接副应分类保管，以箱上的批号和规格为准。
      - 应放在室内并架空；码放不宜多于 5 层。
      - 保管期间不应随意开箱。
    en: |
      Once delivered, high-strength bolt assemblies shall be stored by the lot number and size on their boxes.
      - They shall be kept indoors, off the floor, and should be stacked no more than 5 layers high.
      - Boxes shall not be opened at will during storage.
  - number: 5.8
    title: 焊钉 | Shear studs
    zh: |
      圆柱头焊钉应满足 GB/T 10433。
    en: |
      Shear studs shall meet GB/T 10433.
  - number: 5.9
    title: 涂装材料 | Coating materials
    zh: |
      涂装材料应与涂装设计文件相符，应放在专用库房。过了质保期的不应再用。
    en: |
      Coating materials shall meet the coating design and be kept in a dedicated store. They shall not be used past their shelf life.
  - number: 5.10
    title: 密封材料 | Sealants
    zh: |
      所用密封材料应与设计文件相符。
    en: |
      Sealants shall meet the design documents.
  - number: 5.11
    title: 质量证明与复验 | Certificates and verification tests
    zh: |
      材料应带厂家的质量证明书。
      制造单位还应抽样复验，方法见附录 A；合格后才能使用。
    en: |
      Materials shall come with the maker's quality certificate.
      The fabricator shall also sample them for verification tests under Annex A, and may use them only if they pass.
