chapter: 1
title: 主题内容与适用范围 | Subject and scope
clauses:
  - number: 1
    title: 主题内容与适用范围 | Subject and scope
    zh: |
      对象是粮油加工机械里的承载焊接结构，材料壁厚超过 3 mm；内容是技术要求和检查、验收。
      - 材料：低碳钢、低合金钢或不锈钢。
      - 方法：手工电弧焊、埋弧自动焊、半自动焊、二氧化碳气体保护焊，在 0 °C 以上施焊。
      不适用于焊接一类、二类压力容器。
    en: |
      The standard gives requirements, inspection and acceptance for load-bearing welded structures with walls over 3 mm thick in grain and oil processing machinery.
      - Materials: low-carbon, low-alloy or stainless steel.
      - Processes: shielded metal arc, automatic submerged arc, semi-automatic and carbon dioxide shielded welding, above 0 °C.
      It does not apply to welding class I or class II pressure vessels.
    stage: welding
    unit: °C
    limits:
      - key: air
        item: 本标准适用的焊接温度（低碳钢、低合金钢、不锈钢） | Temperature for welding within this standard's scope (low-carbon, low-alloy and stainless steel)
        characteristic: environment
        note: 是适用范围，不是禁令；更冷时本标准不适用 | A bound on the scope, not a ban; when colder, the standard does not apply
        limit: ≥ 0
    errata:
      - kind: conflict
        what: 适用范围限于壁厚 3 mm 以上，表 3、表 6、表 7 却都列有更薄的板。 | The scope is walls over 3 mm, yet Table 3, Table 6 and Table 7 all list thinner plate.
