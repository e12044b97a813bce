chapter: 4
title: 基本要求 | Basic requirements
clauses:
  - number: 4.1
    title: 设计图审查 | Review of the design drawings
    zh: |
      开工制造前，应审查设计图的工艺性。
      改动设计应经原设计单位同意，并签署变更文件。
    en: |
      The design drawings shall be reviewed for ease of manufacture before work starts.
      A change to the design shall have the original designer's consent and a signed change document.
  - number: 4.2
    title: 加工图与工艺文件 | Shop drawings and procedures
    zh: |
      开工制造前，应把设计文件深化成加工图，并编好制造工艺等文件；生产应照这些文件进行。
    en: |
      Before manufacture, the design shall be detailed into shop drawings, and manufacturing procedures and related documents shall be written. Work shall follow them.
  - number: 4.3
    title: 质量管理 | Quality management
    zh: |
      制造、安装都应实行全面质量管理。
      其过程应有质量检验，能够追溯，并按规定报验。
    en: |
      Manufacture and erection shall be under total quality management.
      The work shall be inspected as it proceeds, be traceable, and be submitted for acceptance as required.
  - number: 4.4
    title: 计量器具 | Measuring instruments
    zh: |
      制造、安装验收所用的计量器具应经检定合格，未过有效期，操作应遵守有关规定。
    en: |
      Instruments for the acceptance of manufacture and erection shall have passed verification and be in date. They shall be used according to the relevant rules.
  - number: 4.5
    title: 配合报验 | Help with inspection
    zh: |
      报验时所需的仪表、工具、设备应由制造单位提供，并由其派操作人员配合。
    en: |
      For acceptance inspections the fabricator shall supply the instruments, tools and equipment needed, and operators to assist.
  - number: 4.6
    title: 首制件 | First article
    zh: |
      批量生产之前，应按钢塔结构特点先做首制件。
      首制件未通过验收，不可批量生产板单元、块体和节段。
    en: |
      A first article, suited to the tower's structure, shall be made before series production.
      Series production of panels, blocks and segments may start only once it has been accepted.
  - number: 4.7
    title: 工序检验 | Inspection between operations
    zh: |
      构件只有检验合格，才可转入下道工序。
    en: |
      A member may move to the next operation only after passing inspection.
  - number: 4.8
    title: 制造线形 | Fabricated geometry
    zh: |
      钢塔的制造线形应同时符合设计要求和监控要求。
    en: |
      The geometry of the tower as fabricated shall satisfy both the design and construction control.
  - number: 4.9
    title: 数字化技术 | Digital methods
    zh: |
      制造、安装宜借助数字化技术，如 BIM（建筑信息模型）和智能制造。
    en: |
      Manufacture and erection should use digital methods such as building information modelling (BIM) and smart manufacturing.
  - number: 4.10
    title: 新技术 | New methods
    zh: |
      制造或安装要用新的技术、工艺、材料、设备时，应事先试验研究并论证。
    en: |
      A new technique, process, material or piece of equipment shall be tested, studied and justified before it is used in manufacture or erection.
  - number: 4.11
    title: 监控体系 | Monitoring system
    zh: |
      需为制造和安装建立监控体系。
    en: |
      A monitoring and control system needs to be set up for manufacture and erection.
