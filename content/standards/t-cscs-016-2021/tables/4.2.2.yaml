title: 常见型材的产品与验收标准 | Product and acceptance standards for sections
clause: 4.2.2
heading: 标准号 | Designation
columns:
  - { key: name, label: 标准名称 | Subject }
rows:
  - key: gb-t-11263
    group: 产品标准 | Product standards
    item: GB/T 11263
    cells:
      name: 《热轧 H 型钢和剖分 T 型钢》 | Hot-rolled H-sections and cut T-sections
  - key: yb-3301
    group: 产品标准 | Product standards
    item: YB 3301
    cells:
      name: 《焊接 H 型钢》 | Welded H-sections
  - key: gb-t-8162
    group: 产品标准 | Product standards
    item: GB/T 8162
    cells:
      name: 《结构用无缝钢管》 | Seamless structural tubes
  - key: gb-t-706
    group: 产品标准 | Product standards
    item: GB/T 706
    cells:
      name: 《热轧型钢》 | Hot-rolled sections
  - key: gb-t-6728
    group: 产品标准 | Product standards
    item: GB/T 6728
    cells:
      name: 《结构用冷弯空心型钢》 | Cold-formed structural hollow sections
  - key: gb-t-13793
    group: 产品标准 | Product standards
    item: GB/T 13793
    cells:
      name: 《直缝电焊钢管》 | Longitudinally electric-welded tubes
  - key: gb-t-3094
    group: 产品标准 | Product standards
    item: GB/T 3094
    cells:
      name: 《冷拔异型钢管》 | Cold-drawn shaped tubes
  - key: jg-t-137
    group: 产品标准 | Product standards
    item: JG/T 137
    cells:
      name: 《结构用高频焊接薄壁 H 型钢》 | High-frequency welded thin-walled structural H-sections
  - key: gb-t-12755
    group: 产品标准 | Product standards
    item: GB/T 12755
    cells:
      name: 《建筑用压型钢板》 | Profiled steel sheet for buildings
  - key: gb-t-11352
    group: 产品标准 | Product standards
    item: GB/T 11352
    cells:
      name: 《一般工程用铸造碳钢件》 | Carbon steel castings for general engineering
  - key: gb-t-7659
    group: 产品标准 | Product standards
    item: GB/T 7659
    cells:
      name: 《焊接结构用铸钢件》 | Steel castings for welded structures
  - key: gb-t-18365
    group: 产品标准 | Product standards
    item: GB/T 18365
    cells:
      name: 《斜拉桥用热挤聚乙烯高强钢丝拉索》 | Polyethylene-sheathed high-strength wire cables for cable-stayed bridges
  - key: gb-t-17101
    group: 产品标准 | Product standards
    item: GB/T 17101
    cells:
      name: 《桥梁缆索用热镀锌或锌铝合金钢丝》 | Hot-dip zinc or zinc-aluminium coated wire for bridge cables
  - key: gb-t-20492
    group: 产品标准 | Product standards
    item: GB/T 20492
    cells:
      name: 《锌-5%铝-混合稀土合金镀层钢丝、钢绞线》 | Wire and strand coated with zinc-5% aluminium-mischmetal alloy
  - key: jg-t-389
    group: 产品标准 | Product standards
    item: JG/T 389
    cells:
      name: 《建筑用钢质拉杆构件》 | Steel tie rod members for buildings
  - key: gb-t-20934
    group: 产品标准 | Product standards
    item: GB/T 20934
    cells:
      name: 《钢拉杆》 | Steel tie rods
  - key: yb-t-152
    group: 产品标准 | Product standards
    item: YB/T 152
    cells:
      name: 《高强度低松弛预应力热镀锌钢绞线》 | High-strength low-relaxation galvanised prestressing strand
  - key: yb-t-5295
    group: 产品标准 | Product standards
    item: YB/T 5295
    cells:
      name: 《密封钢丝绳》 | Locked coil wire ropes
  - key: jg-t-330
    group: 产品标准 | Product standards
    item: JG/T 330
    cells:
      name: 《建筑工程用索》 | Cables for building works
  - key: jb-t-6402
    group: 产品标准 | Product standards
    item: JB/T 6402
    cells:
      name: 《大型低合金铸钢件 技术条件》 | Specification for large low-alloy steel castings
  - key: cj-t-297
    group: 产品标准 | Product standards
    item: CJ/T 297
    cells:
      name: 《桥梁缆索用高密度聚乙烯护套料》 | High-density polyethylene sheathing compound for bridge cables
  - key: gb-t-2101
    group: 验收标准 | Acceptance standards
    item: GB/T 2101
    cells:
      name: 《型钢验收、包装、标志及质量证明书的一般规定》 | Acceptance, packing, marking and certification of sections
  - key: gb-t-17395
    group: 验收标准 | Acceptance standards
    item: GB/T 17395
    cells:
      name: 《无缝钢管尺寸、外形、重量及允许偏差》 | Size, shape, weight and tolerances of seamless tubes
  - key: gb-t-21835
    group: 验收标准 | Acceptance standards
    item: GB/T 21835
    cells:
      name: 《焊接钢管尺寸及单位长度重量》 | Size and weight per unit length of welded tubes
  - key: gb-t-6725
    group: 验收标准 | Acceptance standards
    item: GB/T 6725
    cells:
      name: 《冷弯型钢通用技术要求》 | General requirements for cold-formed sections
  - key: gb-t-20118
    group: 验收标准 | Acceptance standards
    item: GB/T 20118
    cells:
      name: 《钢丝绳通用技术条件》 | General specification for wire ropes
  - key: gb-t-702
    group: 验收标准 | Acceptance standards
    item: GB/T 702
    cells:
      name: 《热轧钢棒尺寸、外形、重量及允许偏差》 | Size, shape, weight and tolerances of hot-rolled bars
  - key: gb-t-2102
    group: 验收标准 | Acceptance standards
    item: GB/T 2102
    cells:
      name: 《钢管的验收、包装、标志和质量证明书》 | Acceptance, packing, marking and certification of tubes
