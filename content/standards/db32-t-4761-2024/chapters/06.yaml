chapter: 6
title: 材料和材料管理 | Materials and their control
clauses:
  - section: 6.1
    title: 材料 | Materials
  - number: 6.1.1
    title: 钢材 | Steel
    zh: 所用钢材应同时满足设计文件和现行标准。
    en: Steel shall meet both the design documents and current standards.
  - number: 6.1.2
    title: 焊接材料 | Welding consumables
    zh: |
      应以焊接工艺评定试验来选定焊材。
      焊材原则上应与设计所选钢材匹配，且满足设计文件。
    en: |
      Consumables shall be chosen by welding procedure qualification tests.
      In principle they shall match the steel chosen by the designer, and they shall meet the design documents.
  - number: 6.1.3
    title: 剪力钉 | Shear studs
    zh: 圆柱头焊钉（剪力钉）应满足 GB/T 10433。
    en: Headed shear studs shall meet GB/T 10433.
  - number: 6.1.4
    title: 涂装材料 | Coating materials
    zh: 防腐涂装所用材料应满足涂装设计文件及相关标准。
    en: Protective coating materials shall meet the coating design documents and the relevant standards.
  - section: 6.2
    title: 材料管理 | Control of materials
  - number: 6.2.1
    title: 质量证明与复验 | Certificates and verification tests
    zh: |
      材料应附有厂家的质量证明书。
      制造单位还应依相关标准取样复验，合格后才能用。
      进场复验依照附录 A。
    en: |
      Material shall come with the maker's quality certificate.
      The fabricator shall also sample it for verification tests to the relevant standards, and may use it only if it passes.
      Verification on delivery follows Annex A.
  - number: 6.2.2
    title: 钢板色带 | Colour bands on plate
    zh: 钢板上应涂色带作标识，每种颜色不宜窄于 50 mm。
    en: Plate shall be marked with colour bands. Each colour should be at least 50 mm wide.
    stage: material
    unit: mm
    limits:
      - { key: band-width, item: 每种颜色的色带宽度（宜） | Width of each colour band (recommended), characteristic: other-size, limit: ≥ 50 }
  - number: 6.2.3
    title: 钢材缺陷的修补 | Repairing flaws in steel
    zh: 加工中发现钢材有缺陷而需修补的，应依照附录 B。
    en: Flaws found in the steel during fabrication that need repair shall be repaired to Annex B.
  - number: 6.2.4
    title: 焊材管理 | Control of consumables
    zh: 焊材应依照 JB/T 3223 进行质量管理。
    en: Quality control of welding consumables shall follow JB/T 3223.
