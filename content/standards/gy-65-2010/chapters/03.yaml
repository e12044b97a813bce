chapter: 3
title: 总则 | General
clauses:
  - number: 3.1
    title: 制造单位的条件 | The fabricator
    zh: |
      要承担塔桅制造，应有相应资质；技术标准、检验制度和质量管理体系也都应建立。
    en: |
      A fabricator of steel towers and masts shall have the appropriate qualification, technical standards, a quality management system and an inspection regime.
  - number: 3.2
    title: 本标准与设计要求 | This standard and the design
    zh: |
      制造应遵照本标准；设计提得更高的，应按设计。
    en: |
      Fabrication shall follow this standard. Where the design asks for more, the design shall be met.
  - number: 3.3
    title: 施工详图 | Shop drawings
    zh: |
      开工制造前应先绘出施工详图。所依据的结构设计图出自持有相应国家工程设计证书的单位。
      详图对结构设计的任何改动，都应有原设计单位的同意和签了字的设计更改文件。
    en: |
      Shop drawings shall be prepared before fabrication, from structural drawings by a designer who holds the appropriate national engineering design certificate.
      If they need to alter the design, the original designer shall agree, and a design change document shall be signed.
  - number: 3.4
    title: 进场验收和复验 | Incoming acceptance and verification
    zh: |
      钢材、焊材、构件、连接件和紧固件，进场时都应验收。
      原材料和成品只要关系到安全或功能，就应复验。
    en: |
      Steel, welding consumables, members, connecting pieces and fasteners shall go through acceptance on arrival.
      Raw materials and finished products that bear on safety or function shall have verification tests.
  - number: 3.5
    title: 工序控制 | Control of operations
    zh: |
      每道工序都应依本标准控制质量，完工即应检查；不合格就不转入下道工序。
    en: |
      Each operation shall be controlled to this standard and checked when finished. The next may start only once it passes.
  - number: 3.6
    title: 计量器具 | Measuring instruments
    zh: |
      制造、检验所用的计量器具应经过计量检定，校准合格且未过有效期。
    en: |
      Measuring instruments for fabrication and inspection shall be metrologically verified and hold a calibration that is still valid.
