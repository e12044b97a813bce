designation: DB32/T 4761-2024
name: 大跨径钢桁梁 | Long-span steel truss girders
title: 大跨径钢桁梁制造规范 | Specification for manufacturing of super large span steel truss beams
issuer: 江苏省市场监督管理局 | Jiangsu Provincial Administration for Market Regulation
issued: 2024-05-16
effective: 2024-06-16
order: 5
field: bridges
subjects: [钢桁梁, 桁梁, 钢桁架桥, 桁片, 主桁, 整体节点, 横联, 桥面板块, 大跨径, 桥梁, truss girder, truss bridge, truss beam, integral node, sway frame, long span, bridge, 桁架桥, 钢桁桥, 钢桁架梁, 桁梁桥, 公铁两用桥, 桁架加劲梁, lattice girder bridge, stiffening truss]
scope: 大跨径桥梁钢桁梁的制造，从材料、零件、焊接到匹配制造、试装、涂装和发运。 | Manufacture of steel truss girders for long-span bridges, from materials, parts and welding to match fabrication, trial assembly, coating and dispatch.
copy: 所据文本的插图和表内简图全部缺失，合并单元格已被展平，绝对值符号丢失，另有几处允许偏差为空白。 | The copy used has lost all its figures and table sketches. Merged cells were flattened, absolute-value bars are gone and a few limits are blank.
