chapter: 4
title: 基本要求 | Basic requirements
clauses:
  - number: 4.1
    title: 依据 | Governing documents
    zh: |
      焊件应同时满足图样、技术文件和本标准。
    en: |
      Weldments shall meet the drawings, the technical documents and this standard.
  - number: 4.2
    title: 修改图样 | Changing drawings
    zh: |
      制造单位想改施工图样，必须先得到原设计单位有关部门的同意，才可施工。
    en: |
      A fabricator who proposes a change to the working drawings must have the original designer's consent before work goes ahead.
  - number: 4.3
    title: 母材与代用 | Parent metal and substitution
    zh: |
      母材应按图样；代用应经设计单位同意。
    en: |
      Parent metal shall be as drawn; a substitute shall have the designer's consent.
  - number: 4.4
    title: 焊接材料 | Welding consumables
    zh: |
      焊材应达到国家标准或有关标准：焊条按 GB 5117、GB 5118 等，焊丝按 GB 4242 等。
    en: |
      Consumables shall meet national or other relevant standards: GB 5117, GB 5118 and the like for electrodes, and GB 4242 and the like for wire.
  - number: 4.5
    title: 进厂验收 | Incoming acceptance
    zh: |
      板、型、管等母材，以及焊条、焊丝、焊剂等焊材，须验收后才准入库。
      验收由技术检查部门进行，凭生产厂的合格证明，依本厂的《原材料入厂验收规则》。
    en: |
      Parent metal (plate, sections, tube) and consumables (electrodes, wire, flux) must be accepted before they go into store.
      The inspection department does this from the maker's certificates, under the works' own rules for incoming materials.
  - number: 4.6
    title: 焊前清理 | Cleaning before welding
    zh: |
      坡口和它的两侧必须清净，不留锈、油、漆、飞刺和水分等。每侧的清理宽度：
      - 手工电弧焊至少 10 mm；
      - 自动焊至少 20 mm。
    en: |
      The groove and both sides must be cleaned of rust, oil, paint, burrs, moisture and the like, over:
      - at least 10 mm each side for shielded metal arc welding;
      - at least 20 mm for automatic welding.
    stage: fit-up
    unit: mm
    limits:
      - key: manual
        item: 坡口每侧的清理宽度，手工电弧焊 | Width cleaned on each side of the groove, shielded metal arc welding
        characteristic: process
        limit: ≥ 10
      - key: automatic
        item: 坡口每侧的清理宽度，自动焊 | Width cleaned on each side of the groove, automatic welding
        characteristic: process
        limit: ≥ 20
  - number: 4.7
    title: 露天焊接 | Welding outdoors
    zh: |
      露天又没有防护的，遇雨、雪、大雾、大风不得施焊。
    en: |
      Unsheltered outdoor welding shall not be done in rain, snow, thick fog or strong wind.
  - number: 4.8
    title: 焊工 | Welders
    zh: |
      制造单位应给焊工必要的培训和考核，并按焊件的要求派合格的焊工。
    en: |
      The fabricator shall train and test welders as needed, and assign welders qualified for each job.
