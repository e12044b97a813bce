title: 钢材力学性能与化学成分的试验标准 | Standards for mechanical tests and analysis of steel
clause: 4.2.4
heading: 标准号 | Designation
columns:
  - { key: name, label: 标准名称 | Subject }
rows:
  - key: gb-t-20066
    item: GB/T 20066
    cells:
      name: 《钢和铁 化学成分测定用试样的取样和制样方法》 | Sampling and sample preparation for chemical analysis of steel and iron
  - key: gb-t-222
    item: GB/T 222
    cells:
      name: 《钢的成品化学成分允许偏差》 | Tolerances on the product analysis of steel
  - key: gb-t-2975
    item: GB/T 2975
    cells:
      name: 《钢及钢产品 力学性能试验取样位置及试样制备》 | Location and preparation of mechanical test pieces of steel
  - key: gb-t-228-1
    item: GB/T 228.1
    cells:
      name: 《金属材料 拉伸试验 第 1 部分：室温试验方法》 | Tensile testing of metals at room temperature
  - key: gb-t-228-3
    item: GB/T 228.3
    cells:
      name: 《金属材料 拉伸试验 第 3 部分：低温试验方法》 | Tensile testing of metals at low temperature
  - key: gb-t-229
    item: GB/T 229
    cells:
      name: 《金属材料 夏比摆锤冲击试验方法》 | Charpy impact testing of metals
  - key: gb-t-232
    item: GB/T 232
    cells:
      name: 《金属材料 弯曲试验方法》 | Bend testing of metals
  - key: gb-t-231-1
    item: GB/T 231.1
    cells:
      name: 《金属材料 布氏硬度试验 第 1 部分：试验方法》 | Brinell hardness test method for metals
  - key: gb-t-244
    item: GB/T 244
    cells:
      name: 《金属材料 管 弯曲试验方法》 | Bend testing of metal tubes
  - key: gb-t-246
    item: GB/T 246
    cells:
      name: 《金属材料 管 压扁试验方法》 | Flattening test of metal tubes
