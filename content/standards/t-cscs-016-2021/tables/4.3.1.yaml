title: 焊接材料的标准 | Standards for welding consumables
clause: 4.3.1
heading: 标准号 | Designation
columns:
  - { key: name, label: 标准名称 | Subject }
rows:
  - key: gb-t-5117
    item: GB/T 5117
    cells:
      name: 《非合金钢及细晶粒钢焊条》 | Covered electrodes for non-alloy and fine-grain steels
  - key: gb-t-5118
    item: GB/T 5118
    cells:
      name: 《热强钢焊条》 | Covered electrodes for creep-resisting steels
  - key: gb-t-5293
    item: GB/T 5293
    cells:
      name: 《埋弧焊用非合金钢及细晶粒钢实心焊丝、药芯焊丝和焊丝-焊剂组合分类要求》 | Wires and wire-flux combinations for submerged arc welding of non-alloy and fine-grain steels
  - key: gb-t-12470
    item: GB/T 12470
    cells:
      name: 《埋弧焊用热强钢实心焊丝、药芯焊丝和焊丝-焊剂组合分类要求》 | Wires and wire-flux combinations for submerged arc welding of creep-resisting steels
  - key: gb-t-8110
    item: GB/T 8110
    cells:
      name: 《熔化极气体保护电弧焊用非合金钢及细晶粒钢实心焊丝》 | Solid wires for gas-shielded metal arc welding of non-alloy and fine-grain steels
  - key: gb-t-10045
    item: GB/T 10045
    cells:
      name: 《非合金钢及细晶粒钢药芯焊丝》 | Flux-cored wires for non-alloy and fine-grain steels
  - key: gb-t-17493
    item: GB/T 17493
    cells:
      name: 《热强钢药芯焊丝》 | Flux-cored wires for creep-resisting steels
  - key: gb-t-14957
    item: GB/T 14957
    cells:
      name: 《熔化焊用钢丝》 | Steel wires for fusion welding
  - key: gb-t-3429
    item: GB/T 3429
    cells:
      name: 《焊接用钢盘条》 | Wire rod for welding
  - key: jb-t-6967
    item: JB/T 6967
    cells:
      name: 《电渣焊通用技术条件》 | General specification for electroslag welding
  - key: gb-t-10432-1
    item: GB/T 10432.1
    cells:
      name: 《电弧螺柱焊用无头焊钉》 | Unheaded studs for arc stud welding
  - key: gb-t-10433
    item: GB/T 10433
    cells:
      name: 《电弧螺柱焊用圆柱头焊钉》 | Cheese-head studs for arc stud welding
  - key: gb-t-36037
    item: GB/T 36037
    cells:
      name: 《埋弧焊和电渣焊用焊剂》 | Fluxes for submerged arc and electroslag welding
  - key: gb-t-25775
    item: GB/T 25775
    cells:
      name: 《焊接材料供货技术条件 产品类型、尺寸、公差和标志》 | Delivery conditions for consumables (type, size, tolerances and marking)
  - key: gb-t-3965
    item: GB/T 3965
    cells:
      name: 《熔敷金属中扩散氢测定方法》 | Determination of diffusible hydrogen in deposited metal
  - key: gb-t-2650
    item: GB/T 2650
    cells:
      name: 《焊接接头冲击试验方法》 | Impact testing of welded joints
  - key: gb-t-2651
    item: GB/T 2651
    cells:
      name: 《焊接接头拉伸试验方法》 | Tensile testing of welded joints
  - key: gb-t-2652
    item: GB/T 2652
    cells:
      name: 《焊缝及熔敷金属拉伸试验方法》 | Tensile testing of weld and deposited metal
  - key: gb-t-2653
    item: GB/T 2653
    cells:
      name: 《焊接接头弯曲试验方法》 | Bend testing of welded joints
  - key: gb-t-2654
    item: GB/T 2654
    cells:
      name: 《焊接接头硬度试验方法》 | Hardness testing of welded joints
  - key: gb-t-226
    item: GB/T 226
    cells:
      name: 《钢的低倍组织及缺陷酸蚀检验法》 | Etch test for the macrostructure and defects of steel
  - key: gb-t-25778
    item: GB/T 25778
    cells:
      name: 《焊接材料采购指南》 | Guide to buying welding consumables
