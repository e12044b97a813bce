chapter: 5
title: 基本规定 | Basic rules
clauses:
  - number: 5.1
    title: 设计图的工艺性审查 | Reviewing the design for fabrication
    zh: |
      制造单位应审查设计图是否便于制造。
      要改动设计，应先征得原设计单位同意。
    en: |
      The fabricator shall review the design drawings for ease of manufacture.
      Any change to the design shall have the original designer's consent.
  - number: 5.2
    title: 加工图与工艺文件 | Shop drawings and procedures
    zh: 制造单位应依据设计文件绘出加工图，写出制造工艺等文件，并照此生产。
    en: The fabricator shall develop the design into shop drawings, write the fabrication procedures and other documents, and work to them.
  - number: 5.3
    title: 质量管理与追溯 | Quality control and traceability
    zh: |
      每个构件都应纳入全面质量管理。
      零件制造与组装、焊接及其检验、矫正、匹配制造、表面清理、涂装等工序应可追溯，并经监理工程师确认。
    en: |
      Every member shall be under full quality control.
      Operations such as making parts, fit-up, welding, weld inspection, straightening, match fabrication, surface preparation and coating shall be traceable and confirmed by the supervising engineer.
  - number: 5.4
    title: 计量器具 | Measuring instruments
    zh: 制造、验收所用的计量器具应定期检定并合格；检定机构的资质应为国家二级或更高。
    en: Instruments used in manufacture and acceptance shall have passed periodic verification by a metrology body of national class II or higher.
  - number: 5.5
    title: 首制件 | First article
    zh: |
      批量生产杆件之前，制造单位应结合钢桥结构形式先做首制件。
      首制件验收通过，才可生产杆件和节段。
    en: |
      Before series production of members, the fabricator shall make a first article suited to the form of the bridge.
      Members and segments may be produced only after it has been accepted.
  - number: 5.6
    title: 完工验收与互换性 | Final inspection and interchangeability
    zh: |
      钢桁梁制成后，应由制造单位检验、验收其质量。
      构造相同的杆件，精度宜高到能够互换。
    en: |
      The fabricator shall inspect and accept the girder once it is made.
      Members of the same construction should be accurate enough to be interchangeable.
  - number: 5.7
    title: 无损检测人员 | Non-destructive testing personnel
    zh: 做无损检测的人应有二级以上证书，发证方为国家相关部门。
    en: Non-destructive testing personnel shall hold a certificate of level II or higher from the relevant state body.
