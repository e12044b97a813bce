chapter: 2
title: 引用标准 | References
clauses:
  - number: 2
    title: 引用的标准 | Standards cited
    zh: |
      - 坡口：GB 985（气焊、手弧焊、气保焊）、GB 986（埋弧焊）。
      - 接头试验：GB 2650（冲击）、GB 2651（拉伸）、GB 2653（弯曲、压扁）、GB 2654（硬度）、GB 2656（疲劳）。
      - 焊材：GB 4242（不锈钢焊丝）、GB 5117（碳钢用焊条）、GB 5118（低合金钢用焊条）。
    en: |
      - Grooves: GB 985 (gas, shielded metal arc and gas-shielded welding), GB 986 (submerged arc welding).
      - Joint tests: GB 2650 (impact), GB 2651 (tensile), GB 2653 (bend and flattening), GB 2654 (hardness), GB 2656 (fatigue).
      - Consumables: GB 4242 (stainless wire), GB 5117 (carbon steel electrodes), GB 5118 (low-alloy steel electrodes).
