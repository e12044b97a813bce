title: 力学性能试验项目、试样数量 | Mechanical tests and number of specimens
clause: A.3.5
heading: 试验项目 | Test
columns:
  - {key: number, label: 试样数量（个） | Specimens}
  - {key: method, label: 试验方法 | Method}
rows:
  - key: butt-tensile
    group: 对接接头试件 | Butt joint
    item: 接头拉伸（拉板） | Joint tensile (flat specimen)
    cells:
      number: 1
      method: GB 2651—1989
  - key: butt-weld-tensile
    group: 对接接头试件 | Butt joint
    item: 焊缝金属拉伸 | Weld metal tensile
    cells:
      number: 1
      method: GB 2652—1989
  - key: butt-bend
    group: 对接接头试件 | Butt joint
    item: 接头弯曲 | Joint bend
    cells:
      number: 1
      method: GB 2653—1989
  - key: butt-impact-weld
    group: 对接接头试件 | Butt joint
    item: 低温冲击：焊缝金属 | Low-temperature impact, weld metal
    cells:
      number: 3
      method: GB 2650—1989
  - key: butt-impact-haz
    group: 对接接头试件 | Butt joint
    item: 低温冲击：熔合线外 1.0 mm 或 0.5 mm | Low-temperature impact, 1.0 mm or 0.5 mm outside the fusion line
    cells:
      number: 3
      method: GB 2650—1989
  - key: butt-hardness
    group: 对接接头试件 | Butt joint
    item: 接头硬度 | Joint hardness
    cells:
      number: 1
      method: GB 2654—1989
  - key: penetrated-weld-tensile
    group: T 形、角接接头的熔透角焊缝试件 | Full-penetration T or corner joint
    item: 焊缝金属拉伸 | Weld metal tensile
    cells:
      number: 1
      method: GB 2652—1989
  - key: penetrated-impact-weld
    group: T 形、角接接头的熔透角焊缝试件 | Full-penetration T or corner joint
    item: 低温冲击：焊缝金属 | Low-temperature impact, weld metal
    cells:
      number: 3
      method: GB 2650—1989
  - key: penetrated-impact-haz
    group: T 形、角接接头的熔透角焊缝试件 | Full-penetration T or corner joint
    item: 低温冲击：熔合线外 1.0 mm 或 0.5 mm | Low-temperature impact, 1.0 mm or 0.5 mm outside the fusion line
    cells:
      number: 3
      method: GB 2650—1989
  - key: penetrated-hardness
    group: T 形、角接接头的熔透角焊缝试件 | Full-penetration T or corner joint
    item: 接头硬度 | Joint hardness
    cells:
      number: 1
      method: GB 2654—1989
  - key: fillet-weld-tensile
    group: T 形接头的角焊缝试件 | Fillet-welded T joint
    item: 焊缝金属拉伸 | Weld metal tensile
    cells:
      number: 1
      method: GB 2652—1989
  - key: fillet-hardness
    group: T 形接头的角焊缝试件 | Fillet-welded T joint
    item: 接头硬度 | Joint hardness
    cells:
      number: 1
      method: GB 2654—1989
notes:
  - 接头弯到 α = 180°，弯心直径应按母材的标准。 | The joint is bent to α = 180°. The former's diameter shall follow the parent metal's standard.
  - 熔合线外的距离：粗丝埋弧焊取 1.0 mm；细丝埋弧焊、手工电弧焊和 CO₂ 气体保护焊取 0.5 mm。 | The distance outside the fusion line is 1.0 mm for thick-wire submerged arc welding, and 0.5 mm for thin-wire submerged arc, manual arc and CO₂ gas-shielded welding.
  - 焊脚不超过 8 mm 的 T 形角焊缝，可借用 10 mm 焊脚的试验结果。 | For a T fillet with a leg of 8 mm or less, the results for a 10 mm leg may be used.
