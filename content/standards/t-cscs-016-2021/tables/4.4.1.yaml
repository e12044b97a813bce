title: 连接紧固件的标准 | Standards for fasteners
clause: 4.4.1
heading: 标准号 | Designation
columns:
  - { key: name, label: 标准名称 | Subject }
rows:
  - key: gb-t-5780
    group: 产品标准 | Product standards
    item: GB/T 5780
    cells:
      name: 《六角头螺栓 C 级》 | Hexagon bolts, grade C
  - key: gb-t-5781
    group: 产品标准 | Product standards
    item: GB/T 5781
    cells:
      name: 《六角头螺栓 全螺纹 C 级》 | Hexagon bolts, fully threaded, grade C
  - key: gb-t-5782
    group: 产品标准 | Product standards
    item: GB/T 5782
    cells:
      name: 《六角头螺栓》 | Hexagon bolts
  - key: gb-t-5783
    group: 产品标准 | Product standards
    item: GB/T 5783
    cells:
      name: 《六角头螺栓 全螺纹》 | Hexagon bolts, fully threaded
  - key: gb-t-1228
    group: 产品标准 | Product standards
    item: GB/T 1228
    cells:
      name: 《钢结构用高强度大六角头螺栓》 | High-strength heavy hex bolts for steel structures
  - key: gb-t-1229
    group: 产品标准 | Product standards
    item: GB/T 1229
    cells:
      name: 《钢结构用高强度大六角螺母》 | High-strength heavy hex nuts for steel structures
  - key: gb-t-1230
    group: 产品标准 | Product standards
    item: GB/T 1230
    cells:
      name: 《钢结构用高强度垫圈》 | High-strength washers for steel structures
  - key: gb-t-3632
    group: 产品标准 | Product standards
    item: GB/T 3632
    cells:
      name: 《钢结构用扭剪型高强螺栓连接副》 | Twist-off high-strength bolt assemblies for steel structures
  - key: gb-t-3098-1
    group: 产品标准 | Product standards
    item: GB/T 3098.1
    cells:
      name: 《紧固件机械性能 螺栓、螺钉和螺柱》 | Mechanical properties of bolts, screws and studs
  - key: gb-t-32076-1
    group: 产品标准 | Product standards
    item: GB/T 32076.1
    cells:
      name: 《预载荷高强度栓接结构连接副 第1部分：通用要求》 | Preloaded high-strength structural assemblies, general requirements
  - key: gb-t-32076-2
    group: 产品标准 | Product standards
    item: GB/T 32076.2
    cells:
      name: 《预载荷高强度栓接结构连接副 第2部分：预载荷适应性》 | Preloaded high-strength structural assemblies, suitability for preloading
  - key: gb-t-32076-3
    group: 产品标准 | Product standards
    item: GB/T 32076.3
    cells:
      name: 《预载荷高强度栓接结构连接副 第3部分：HR型 大六角头螺栓和螺母连接副》 | Preloaded high-strength structural assemblies, system HR heavy hex bolts and nuts
  - key: gb-t-32076-6
    group: 产品标准 | Product standards
    item: GB/T 32076.6
    cells:
      name: 《预载荷高强度栓接结构连接副 第6部分：倒角平垫圈》 | Preloaded high-strength structural assemblies, chamfered plain washers
  - key: gb-t-32076-8
    group: 产品标准 | Product standards
    item: GB/T 32076.8
    cells:
      name: 《预载荷高强度栓接结构连接副 第8部分：扭剪型圆头螺栓和螺母连接副》 | Preloaded high-strength structural assemblies, round-head twist-off bolts and nuts
  - key: gb-t-32076-10
    group: 产品标准 | Product standards
    item: GB/T 32076.10
    cells:
      name: 《预载荷高强度栓接结构连接副 第10部分：安装技术条件》 | Preloaded high-strength structural assemblies, installation
  - key: nb-t-31082
    group: 产品标准 | Product standards
    item: NB/T 31082
    cells:
      name: 《风电机组塔架用高强度螺栓连接副》 | High-strength bolt assemblies for wind turbine towers
  - key: gb-t-16939
    group: 产品标准 | Product standards
    item: GB/T 16939
    cells:
      name: 《钢网架螺栓球节点用高强度螺栓》 | High-strength bolts for the bolted ball nodes of space frames
  - key: gb-t-882
    group: 产品标准 | Product standards
    item: GB/T 882
    cells:
      name: 《销轴》 | Clevis pins
  - key: t-cscs-011
    group: 产品标准 | Product standards
    item: T/CSCS 011
    cells:
      name: 《螺栓球节点用八角形高强度螺栓和套筒》 | Octagonal high-strength bolts and sleeves for bolted ball nodes
  - key: t-cscs-tc01-01
    group: 产品标准 | Product standards
    item: T/CSCS TC01-01
    cells:
      name: 《钢结构用自锁式单向高强度螺栓连接副 技术条件》 | Specification for self-locking one-side high-strength bolt assemblies
  - key: gb-t-1231
    group: 验收标准 | Acceptance standards
    item: GB/T 1231
    cells:
      name: 《钢结构用高强度大六角头螺栓、大六角螺母、垫圈技术条件》 | Specification for high-strength heavy hex bolts, nuts and washers
  - key: gb-t-90-1
    group: 验收标准 | Acceptance standards
    item: GB/T 90.1
    cells:
      name: 《紧固件 验收检查》 | Acceptance inspection of fasteners
  - key: gb-t-90-2
    group: 验收标准 | Acceptance standards
    item: GB/T 90.2
    cells:
      name: 《紧固件 标志与包装》 | Marking and packing of fasteners
