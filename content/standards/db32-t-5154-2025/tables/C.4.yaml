title: 力学性能试验项目、试样数量 | Mechanical tests and numbers of specimens
clause: C.3.3
heading: 试验项目 | Test
columns:
  - { key: number, label: 试样数量（个） | Specimens }
  - { key: method, label: 试验方法 | Method }
rows:
  - key: butt-joint-tensile
    group: 对接接头试件 | Butt joint
    item: 接头拉伸（拉板） | Joint tensile (flat specimen)
    cells:
      number: 1
      method: GB/T 2651
  - key: butt-metal-tensile
    group: 对接接头试件 | Butt joint
    item: 焊缝金属拉伸 | Weld metal tensile
    cells:
      number: 1
      method: GB/T 2652
  - key: butt-bend
    group: 对接接头试件 | Butt joint
    item: 接头侧弯 | Side bend
    cells:
      number: 1
      method: GB/T 2653
  - key: butt-impact
    group: 对接接头试件 | Butt joint
    item: 低温冲击 | Low-temperature impact
    cells:
      number: 6
      method: GB/T 2650
  - key: butt-hardness
    group: 对接接头试件 | Butt joint
    item: 接头硬度 | Joint hardness
    cells:
      number: 1
      method: GB/T 2654
  - key: corner-metal-tensile
    group: 熔透角接试件 | Full-penetration corner joint
    item: 焊缝金属拉伸 | Weld metal tensile
    cells:
      number: 1
      method: GB/T 2652
  - key: corner-impact
    group: 熔透角接试件 | Full-penetration corner joint
    item: 低温冲击 | Low-temperature impact
    cells:
      number: 6
      method: GB/T 2650
  - key: corner-hardness
    group: 熔透角接试件 | Full-penetration corner joint
    item: 接头硬度 | Joint hardness
    cells:
      number: 1
      method: GB/T 2654
  - key: tee-metal-tensile
    group: T 形接头试件 | T-joint
    item: 焊缝金属拉伸 | Weld metal tensile
    cells:
      number: 1
      method: GB/T 2652
  - key: tee-hardness
    group: T 形接头试件 | T-joint
    item: 接头硬度 | Joint hardness
    cells:
      number: 1
      method: GB/T 2654
notes:
  - 对接接头侧弯到 α = 180°。试板厚 10 mm 及以下的，可改做正弯、反弯各 1 个。 | Side bends of butt joints go to α = 180°. On plate of 10 mm or less, 1 face bend and 1 root bend may replace the side bend.
  - 对接和熔透角接的冲击试样，3 个缺口在焊缝中心，3 个在熔合线外 1.0 mm。两侧材质不同的，各在熔合线外 1 mm 取样。 | For butt and full-penetration corner joints, 3 impact specimens are notched at the weld centre and 3 at 1.0 mm outside the fusion line. With dissimilar steels, each side is sampled 1 mm outside its fusion line.
  - 免做焊缝金属拉伸的有：板厚小于 12 mm 的对接焊缝，有效厚度不超过 8 mm 的角焊缝。 | No weld metal tensile test is made on butt welds in plate under 12 mm, or on fillet welds with an effective throat of 8 mm or less.
