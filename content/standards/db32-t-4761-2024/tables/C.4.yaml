title: 力学性能试验的项目与试样数 | Mechanical tests and number of specimens
clause: C.3.4
heading: 试验项目 | Test
columns:
  - { key: number, label: 试样个数 | Specimens }
rows:
  - { key: butt-joint-tensile, group: 对接接头 | Butt joint, item: 接头拉伸（拉板） | Joint tensile (flat specimen), cells: { number: 1 } }
  - { key: butt-weld-tensile, group: 对接接头 | Butt joint, item: 焊缝金属拉伸 | Weld metal tensile, cells: { number: 1 } }
  - { key: butt-bend, group: 对接接头 | Butt joint, item: 接头侧弯 | Side bend, cells: { number: 1 } }
  - { key: butt-impact, group: 对接接头 | Butt joint, item: 低温冲击 | Low-temperature impact, cells: { number: 6 } }
  - { key: butt-hardness, group: 对接接头 | Butt joint, item: 接头硬度 | Joint hardness, cells: { number: 1 } }
  - { key: corner-tensile, group: 熔透角接 | Full-penetration corner joint, item: 焊缝金属拉伸 | Weld metal tensile, cells: { number: 1 } }
  - { key: corner-impact, group: 熔透角接 | Full-penetration corner joint, item: 低温冲击 | Low-temperature impact, cells: { number: 6 } }
  - { key: corner-hardness, group: 熔透角接 | Full-penetration corner joint, item: 接头硬度 | Joint hardness, cells: { number: 1 } }
  - { key: tee-tensile, group: T 形接头 | T-joint, item: 焊缝金属拉伸 | Weld metal tensile, cells: { number: 1 } }
  - { key: tee-hardness, group: T 形接头 | T-joint, item: 接头硬度 | Joint hardness, cells: { number: 1 } }
notes:
  - 试验方法依 GB/T 2650、GB/T 2651、GB/T 2652、GB/T 2653 和 GB/T 2654。 | Test methods follow GB/T 2650, GB/T 2651, GB/T 2652, GB/T 2653 and GB/T 2654.
  - 侧弯弯到 α = 180°。试板厚不超过 10 mm 的，可改做一个正弯加一个反弯。 | The side bend is to α = 180°. For plate up to 10 mm thick, one face bend and one root bend may replace it.
  - 冲击试样（对接与熔透角接）的缺口，3 个开在焊缝中心，3 个开在熔合线外 1.0 mm。两侧材质不同的，熔合线外 1 mm 的试样两侧分别取。 | For butt and full-penetration corner joints, 3 impact specimens are notched at the weld centre and 3 at 1.0 mm outside the fusion line. With dissimilar steels, those 1 mm outside the fusion line are taken on each side.
  - 焊缝金属拉伸可免做的情形：对接焊缝板厚不足 12 mm；角焊缝有效厚度不超过 8 mm。 | The weld metal tensile test may be omitted for butt welds in plate under 12 mm, and for fillet welds with a throat of 8 mm or less.
