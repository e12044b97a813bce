chapter: 3
title: 基本规定 | Basic requirements
clauses:
  - number: 3.0.1
    title: 企业能力 | The manufacturer's capability
    zh: |
      制造企业应有与任务相称的制造能力和技术标准。
      其质量管理体系，以及质量控制、检验、试验的制度，应健全。
    en: |
      The manufacturer shall have the capability and technical standards that the work needs.
      It shall have a sound quality management system, and sound arrangements for quality control, inspection and testing.
  - number: 3.0.2
    title: 安全、健康与环保 | Safety, health and environment
    zh: |
      国家关于安全生产、职业健康、环境保护的法律、法规和标准，制造企业应严格遵守，并应设立相应的管理、检查制度。
    en: |
      The manufacturer shall strictly follow national laws, regulations and standards on work safety, occupational health and environmental protection, and shall set up systems to manage and check this.
  - number: 3.0.3
    title: 制造模式 | Way of manufacturing
    zh: |
      制造企业应积极推行这样的模式：设计标准化，生产数字化，部品（件）制造一体化，管理集约化；让数字技术更深地融入制造。
    en: |
      The manufacturer shall actively pursue standardised design, digital production, integrated manufacture of components and intensive management, and bring digital technology further into its work.
  - number: 3.0.4
    title: 新技术、新材料、新工艺 | New techniques, materials and processes
    zh: |
      技术、材料或工艺是本标准没有涉及的，必须保证制造质量，并且先做试验论证。
      再依试验结果订出技术标准，审定通过才实施。
    en: |
      A new technique, material or process that this standard does not cover must keep the quality of manufacture, and must first be proved by test.
      A technical standard is then written from the results, and approved before use.
  - number: 3.0.5
    title: 设计交底与工艺性审核 | Design briefing and review
    zh: |
      开工前，设计单位应给制造单位做设计技术交底。
      制造单位应组织相关人员研读设计文件，做工艺性审核，弄清设计意图和质量要求。
      有疑问或想修改，应及时请设计单位答疑；相关单位答复、解释、确认之后才生效。
    en: |
      Before manufacture, the designer shall brief the manufacturer on the design.
      The manufacturer shall have its staff study the design documents, and shall review them for ease of making, to grasp the design intent and quality requirements.
      Queries and proposed changes shall be put to the designer promptly. They take effect only once the party concerned has answered, explained and confirmed them.
  - number: 3.0.6
    title: 深化设计的两个阶段及批准 | The two stages of detailing and their approval
    zh: |
      工程应做深化设计。依交付标准和深度，它可分两段：深化设计、施工详图设计。
      - 深化设计文件：应经设计单位确认、批准。
      - 施工详图设计文件：应经深化设计单位确认、批准。
    en: |
      A project shall be detailed. By deliverable and depth, this may be divided into detailing and shop drawing design.
      - The designer shall confirm and approve the detailing documents.
      - The detailer shall confirm and approve the shop drawing documents.
  - number: 3.0.7
    title: 制造前的技术文件 | Documents before manufacture
    zh: |
      开工前应编好技术文件，交底后实施。依据是深化设计文件、施工详图设计文件和本单位的生产条件。
      这些文件有：制造工艺方案（作业指导书或工艺卡）、工艺评定方案、工装设计、检查检验计划、质量验收要求等。
    en: |
      Before manufacture, technical documents shall be written from the detailing and shop drawing documents and the manufacturer's facilities, and then briefed and put into effect.
      They include the manufacturing process plan (work instructions or process cards), procedure qualification plan, fixture designs, inspection plan and acceptance requirements.
  - number: 3.0.8
    title: 制造工艺方案 | Manufacturing process plan
    zh: |
      制造工艺方案（作业指导书或工艺卡）应是车间、班组的主要技术文件，从头到尾照它执行。它至少应有：
      1. 所依据的标准。
      2. 企业的质量保证体系。
      3. 保证成品质量的措施。
      4. 场区布置，所用的设备和工装。
      5. 焊工、检查人员的资质证明。
      6. 各种检查表格、生产（施工）进度计划表等。
    en: |
      The manufacturing process plan (work instructions or process cards) shall be the main technical document of the shop or crew, and be followed throughout. It shall hold at least:
      1. The standards that apply.
      2. The manufacturer's quality assurance system.
      3. Measures that assure the quality of the product.
      4. The works layout, equipment and fixtures.
      5. Proof of the qualifications of welders and inspectors.
      6. Inspection forms, the production (construction) schedule and the like.
  - number: 3.0.9
    title: 过程质量控制 | Quality control in manufacture
    zh: |
      1. 原材料、半成品、制成品进场都应验收。关系到安全或功能的，应依国家现行标准复验；取样、送检应有监理人员（或业主认定的技术负责人）见证。
      2. 工艺方案（作业指导书或工艺卡）指定了哪些技术标准，各工序就应照它们控制质量。每道工序做完都应检查、记录。
      3. 相关专业工种交接时应检验。
    en: |
      1. Raw materials, semi-finished and finished products shall be inspected on delivery. Those that bear on safety or function shall have verification tests under current national standards. The supervisor's staff (or a technical head whom the owner accepts) shall witness their sampling and dispatch for testing.
      2. Each operation shall be controlled to the technical standard named in the process plan (work instructions or process cards), and shall be checked and recorded when done.
      3. Work shall be inspected when it passes between trades.
  - number: 3.0.10
    title: 质量问题的处理 | Dealing with quality problems
    zh: |
      某道工序出了异常或质量问题，责任车间（班组）一面返修，一面要找出原因并纠正，以免再出不合格品。
      问题重大的，必须与设计单位、监理单位（或业主）商定解决方案，形成协商文件，处理后重新验收。
    en: |
      When an operation goes wrong or has a quality problem, the shop or crew responsible makes the repair, and also finds the cause and corrects it to prevent nonconforming work.
      A major problem must be discussed with the designer and the supervisor (or owner). A solution and a record of agreement are drawn up, and the work is put right and accepted afresh.
  - number: 3.0.11
    title: 计量器具 | Measuring instruments
    zh: |
      加工制作、组装、验收用的计量器具，必须依同一标准检定、校准合格，并且没有过期。
    en: |
      Measuring instruments for fabrication, fit-up and acceptance must have been verified and calibrated to the same standard, and be in date.
  - number: 3.0.12
    title: 验收依据 | Basis of acceptance
    zh: |
      制造质量应依 GB 50205 和相关标准验收。
      企业自订的质量技术标准及文件，要求不得比国家现行标准低。
    en: |
      The quality of manufacture shall be accepted under GB 50205 and related standards.
      A company's own quality standards and documents shall not ask less than current national standards.
  - number: 3.0.13
    title: 技术资料 | Records
    zh: |
      质量检查记录、材料质量证明书等技术资料，企业应及时收齐、整理、存好。
      必要时，应把原件、复印件或副本交给有关单位。
    en: |
      The manufacturer shall promptly collect, order and keep inspection records, material certificates and other technical records.
      Where needed it shall give originals, photocopies or duplicates to the parties concerned.
  - number: 3.0.14
    title: 复杂构件的预拼装 | Trial assembly of complex members
    zh: |
      构件或部件复杂的，应照设计或合同文件做预拼装，地点在制造单位或安装现场。
    en: |
      Complex members or components shall be trial assembled, at the works or on site, as the design or contract documents require.
  - number: 3.0.15
    title: 工艺性试验 | Process trials
    zh: |
      设计或合同文件对某构件、部件提出特殊要求的，制造单位还应为它做工艺性试验。
    en: |
      The manufacturer shall also run process trials for members or components on which the design or contract documents place special requirements.
