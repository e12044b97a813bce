title: 常见钢板的产品与验收标准 | Product and acceptance standards for plate
clause: 4.2.1
heading: 标准号 | Designation
columns:
  - { key: name, label: 标准名称 | Subject }
rows:
  - key: gb-t-699
    group: 产品标准 | Product standards
    item: GB/T 699
    cells:
      name: 《优质碳素结构钢》 | Quality carbon structural steels
  - key: gb-t-700
    group: 产品标准 | Product standards
    item: GB/T 700
    cells:
      name: 《碳素结构钢》 | Carbon structural steels
  - key: gb-t-1591
    group: 产品标准 | Product standards
    item: GB/T 1591
    cells:
      name: 《低合金高强度结构钢》 | High-strength low-alloy structural steels
  - key: gb-t-3274
    group: 产品标准 | Product standards
    item: GB/T 3274
    cells:
      name: 《碳素结构钢和低合金结构钢热轧钢板和钢带》 | Hot-rolled plate and strip of carbon and low-alloy structural steel
  - key: gb-t-3077
    group: 产品标准 | Product standards
    item: GB/T 3077
    cells:
      name: 《合金结构钢》 | Alloy structural steels
  - key: gb-t-4171
    group: 产品标准 | Product standards
    item: GB/T 4171
    cells:
      name: 《耐候结构钢》 | Weathering structural steels
  - key: gb-t-28415
    group: 产品标准 | Product standards
    item: GB/T 28415
    cells:
      name: 《耐火结构用钢板及钢带》 | Fire-resistant structural plate and strip
  - key: gb-t-5313
    group: 产品标准 | Product standards
    item: GB/T 5313
    cells:
      name: 《厚度方向性能钢板》 | Plate with through-thickness properties
  - key: gb-t-19879
    group: 产品标准 | Product standards
    item: GB/T 19879
    cells:
      name: 《建筑结构用钢板》 | Plate for building structures
  - key: gb-t-714
    group: 产品标准 | Product standards
    item: GB/T 714
    cells:
      name: 《桥梁用结构钢》 | Structural steel for bridges
  - key: gb-t-3274-again
    group: 产品标准 | Product standards
    item: GB/T 3274
    cells:
      name: 《碳素结构钢和低合金钢热轧钢板和钢带》 | Hot-rolled plate and strip of carbon structural and low-alloy steel
  - key: gb-t-2518
    group: 产品标准 | Product standards
    item: GB/T 2518
    cells:
      name: 《连续热镀锌和锌合金镀层钢板及钢带》 | Continuously hot-dip zinc and zinc alloy coated sheet and strip
  - key: gb-t-12754
    group: 产品标准 | Product standards
    item: GB/T 12754
    cells:
      name: 《彩色涂层钢板及钢带》 | Prepainted sheet and strip
  - key: gb-t-33974
    group: 产品标准 | Product standards
    item: GB/T 33974
    cells:
      name: 《热轧花纹钢板及钢带》 | Hot-rolled chequer plate and strip
  - key: gb-t-17505
    group: 验收标准 | Acceptance standards
    item: GB/T 17505
    cells:
      name: 《钢及钢产品交货一般技术要求》 | General delivery requirements for steel and steel products
  - key: gb-t-247
    group: 验收标准 | Acceptance standards
    item: GB/T 247
    cells:
      name: 《钢板和钢带包装、标志及质量证明书的一般规定》 | Packing, marking and certification of plate and strip
  - key: gb-t-14977
    group: 验收标准 | Acceptance standards
    item: GB/T 14977
    cells:
      name: 《热轧钢板表面质量的一般要求》 | Surface quality of hot-rolled plate
  - key: gb-t-708
    group: 验收标准 | Acceptance standards
    item: GB/T 708
    cells:
      name: 《冷轧钢板和钢带的尺寸、外形、重量及允许偏差》 | Size, shape, weight and tolerances of cold-rolled sheet and strip
  - key: gb-t-709
    group: 验收标准 | Acceptance standards
    item: GB/T 709
    cells:
      name: 《热轧钢板和钢带的尺寸、外形、重量及允许偏差》 | Size, shape, weight and tolerances of hot-rolled plate and strip
errata:
  - kind: misprint
    cells: [gb-t-3274-again]
    what: GB/T 3274 列了两次，名称略有出入。 | GB/T 3274 is listed twice, under slightly different titles.
