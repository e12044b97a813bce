chapter: 3
title: 基本规定 | Basic requirements
clauses:
  - number: 3.0.1
    title: 制造单位的条件 | The fabricator
    zh: |
      要承担塔桅制造，应有相应资质；技术标准、检验制度和质量管理体系也都应建立。
    en: |
      The fabricator shall have the appropriate qualification, technical standards, a quality management system and an inspection regime.
  - number: 3.0.2
    title: 施工详图 | Shop drawings
    zh: |
      开工制造前应先绘出施工详图。所依据的结构设计图出自持有相应国家工程设计证书的单位。
      详图对结构设计的任何改动，都应有原设计单位的同意和签了字的设计更改文件。
    en: |
      Shop drawings shall be prepared before fabrication, from structural drawings by a designer who holds the appropriate national engineering design certificate.
      If they need to alter the design, the original designer shall agree, and a design change document shall be signed.
  - number: 3.0.3
    title: 制造的质量控制 | Quality control in fabrication
    zh: |
      制造质量应这样控制：
      1. 钢材、焊材、构件、连接件和紧固件，进场时都应验收。原材料和成品只要关系到安全或功能，就应依本规范复验。
      2. 每道工序都应依本规范控制质量，完工即应检查；不合格就不转入下道工序。
    en: |
      Quality shall be controlled as follows:
      1. Steel, welding consumables, members, connecting pieces and fasteners shall go through on-site acceptance. Raw materials and finished products that bear on safety or function shall have verification tests to this code.
      2. Each operation shall be controlled to this code and checked when finished. The next may start only once it passes.
  - number: 3.0.4
    title: 出厂检验的条件 | Conditions for works inspection
    zh: |
      出厂检验应满足这些条件：
      1. 达到本规范和其他相关国家标准的要求；
      2. 达到设计文件的要求；
      3. 达到合同里有关的技术要求；
      4. 检验人员具备相应资格；
      5. 构件加工全程严格控制质量，关键工序、特殊过程应留有记录。
    en: |
      Inspection before dispatch shall be made on these conditions:
      1. This code and other relevant national standards are met.
      2. The design documents are met.
      3. The relevant technical terms of the contract are met.
      4. The inspectors are suitably qualified.
      5. Fabrication is under strict quality control, and key operations and special processes shall be recorded.
  - number: 3.0.5
    title: 计量器具 | Measuring instruments
    zh: |
      制造、安装、检验所用的计量器具必须经过计量检定，校准合格且未过有效期。
    en: |
      Measuring instruments for fabrication, erection and inspection must be metrologically verified and hold a calibration that is still valid.
  - number: 3.0.6
    title: 合格标准 | Criteria for a pass
    zh: |
      工程合格应同时做到：
      1. 每个检验项目都达到本规范的合格标准；
      2. 质量验收记录完整。
    en: |
      To pass, the works shall meet both conditions:
      1. Every inspection item meets the pass criteria of this code.
      2. The acceptance records are complete.
  - number: 3.0.7
    title: 不合格的处理 | Dealing with nonconforming work
    zh: |
      施工质量不合格时，应分情况处理：
      1. 返工重做或换了零件、构件的，应再次验收。
      2. 零件、构件由有资质的检测单位鉴定，结论是达到设计要求的，应予验收。
      3. 鉴定结论是未达到设计要求，而原设计单位核算后认可其结构安全和使用功能的，可予验收。
      4. 返修或加固使外形尺寸有了改变，但使用仍然安全的，可依据技术处理方案及协商文件验收。
    en: |
      Work that fails the pass criteria shall be handled as follows:
      1. After rework, or replacement of parts or members, it shall go through acceptance again.
      2. Parts and members that a qualified testing body finds to meet the design shall be accepted.
      3. Those that it finds short of the design may be accepted if the original designer checks them and agrees that they are structurally safe and fit for use.
      4. Work whose dimensions were changed by repair or strengthening, but which is still safe to use, may be accepted under the technical remedial plan and the agreed documents.
  - number: 3.0.8
    title: 严禁验收的情形 | When acceptance is forbidden
    zh: |
      返修、加固之后使用仍不安全的，严禁验收。
    en: |
      Work that is still unsafe to use after repair or strengthening must never be accepted.
