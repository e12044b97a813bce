chapter: 4
title: 制造的一般要求 | General requirements for manufacture
clauses:
  - number: 4.1
    title: 工艺性审查 | Reviewing the design
    zh: |
      制造厂应从工艺角度审查设计图。
      要改设计，应经原设计单位同意，并签署变更文件。
    en: |
      The fabricator shall review the design drawings for ease of manufacture.
      A change to the design shall have the original designer's consent and a signed change document.
  - number: 4.2
    title: 施工图与制造工艺 | Shop drawings and procedures
    zh: |
      制造厂应由设计图绘出施工图、编出制造工艺，并应照此二者制造。
    en: |
      The fabricator shall prepare shop drawings and manufacturing procedures from the design drawings, and shall build to them.
  - number: 4.3
    title: 计量器具 | Measuring instruments
    zh: |
      制造和验收用的量具应已检定合格，操作遵守有关规定。
    en: |
      Instruments for manufacture and acceptance shall have passed verification, and be used by the relevant rules.
  - number: 4.4
    title: 人员资格 | Qualification of personnel
    zh: |
      以下人员应考试取证，且只做证书范围内的工作：
      - 各类焊工，如手工焊、半自动焊、自动焊、CO₂ 气体保护焊和螺柱焊；
      - 无损检测人员，如超声波（UT）、射线（RT）、磁粉（MT）和着色（PT）。
      焊工中断焊接多于 6 个月的，应重新考核。
    en: |
      These people shall be certified by examination, and work only within their certificates:
      - welders of every kind, such as manual, semi-automatic, automatic, CO₂ gas-shielded and stud;
      - non-destructive testing personnel, such as ultrasonic (UT), radiographic (RT), magnetic particle (MT) and penetrant (PT).
      A welder who has not welded for more than 6 months shall be examined again.
    stage: welding
    unit: month
    limits:
      - key: welder-break
        item: 焊工不需重新考核的停焊时间 | Break from welding that needs no new examination
        characteristic: time
        limit: ≤ 6
  - number: 4.5
    title: 焊接工艺评定 | Welding procedure qualification
    zh: |
      开始制造之前，应依附录 A 做焊接工艺评定。
    en: |
      Welding procedures shall be qualified to Annex A before manufacture starts.
