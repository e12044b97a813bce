designation: T/CSCS 016-2021
name: 钢结构制造 | Steel structures
title: 钢结构制造技术标准 | Technical standard for manufacturing of steel structures
issuer: 中国钢结构协会 | China Steel Construction Society
issued: 2021-07-26
effective: 2021-11-01
order: 1
field: buildings
subjects: [钢构, 厂房, 建筑钢结构, 房建, 高层, 钢框架, 门式刚架, 轻钢, 楼承板, 风电塔架, 风电, 风塔, 塔筒, 安全壳, 网架, 网壳, 闸门, 锅炉钢结构, building, high-rise, portal frame, floor deck, wind tower, wind turbine, steel containment, containment vessel, nuclear containment, space frame, steel gate, sluice gate, boiler steelwork]
scope: 各类钢结构的工厂制造，从材料、深化设计到焊接、涂装和交付。 | Shop manufacture of steel structures in general, from materials and detailing to welding, coating and delivery.
copy: 所据文本由 PDF 转换而来，插图全部缺失，表格的合并单元格已被展平。 | The copy used was converted from PDF. All its figures are lost, and merged table cells were flattened.
