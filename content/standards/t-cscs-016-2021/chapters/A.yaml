chapter: A
title: 钢结构制成品外形尺寸的允许偏差 | Permitted deviations in the dimensions of finished steelwork
clauses:
  - number: A.0.1
    title: 建筑钢结构制成品 | Finished building steelwork
    zh: |
      建筑钢结构成品的外形尺寸（一般项目）应满足表 A.0.1-1 至表 A.0.1-11。
      这些表依次针对管桁架、焊接 H 型钢、单层柱、多节柱、复杂截面柱、实腹梁、桁架、钢板剪力墙、钢管构件，墙架、檩条和支撑，以及平台、钢梯和栏杆。各表的图例都已缺失。
    en: |
      The dimensions of finished building steelwork (general items) shall meet Table A.0.1-1 to Table A.0.1-11.
      In order, they cover tubular trusses; welded H-sections; single-storey, multi-tier and complex columns; solid-web beams; trusses; steel plate shear walls; tubular members; wall framing, purlins and bracing; and platforms, stairs and railings. All their sketches are lost.
  - number: A.0.2
    title: 桥梁钢结构制成品 | Finished bridge steelwork
    zh: |
      桥梁钢结构的基本尺寸：箱梁节段应满足表 A.0.2-1，桁梁杆件应满足表 A.0.2-2，板梁应满足表 A.0.2-3。表中的图例都已缺失。
    en: |
      The basic dimensions of bridge steelwork shall meet Table A.0.2-1 for box girder segments, Table A.0.2-2 for truss members and Table A.0.2-3 for plate girders. Their sketches are lost.
  - number: A.0.3
    title: 锅炉钢结构 | Boiler steelwork
    zh: |
      锅炉钢结构的制造偏差：焊接结构的长度应满足表 A.0.3-1，其他构件应满足表 A.0.3-2，高强度螺栓孔距应满足表 A.0.3-3，栓接的柱、梁、斜撑应满足表 A.0.3-4。
    en: |
      Boiler steelwork shall meet Table A.0.3-1 for the length of welded members, Table A.0.3-2 for other members, Table A.0.3-3 for the spacing of high-strength bolt holes, and Table A.0.3-4 for bolted columns, beams and braces.
  - number: A.0.4
    title: 风电塔筒 | Wind tower shells
    zh: |
      风电塔筒各段的外形尺寸应满足表 A.0.4。
    en: |
      The dimensions of wind tower segments shall meet Table A.0.4.
