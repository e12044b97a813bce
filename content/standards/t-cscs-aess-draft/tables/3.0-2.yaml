title: 制作安装级别的基本要求 | Basic requirements of the workmanship levels
clause: 3.0.7
heading: 要求 | Requirement
columns:
  - key: level-0
    label: 0 级 | Level 0
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2
    label: 2 级 | Level 2
  - key: level-3
    label: 3 级 | Level 3
  - key: level-4
    label: 4 级 | Level 4
  - key: custom
    label: 自定义 | Custom
rows:
  - key: base
    item: 满足 GB 50205-2020 | Meets GB 50205-2020
    cells:
      level-0: ■
      level-1: ■
      level-2: ■
      level-3: ■
      level-4: ■
      custom: ■
  - key: continuous-welds
    item: 焊缝看上去连续 | Welds look continuous
    cells:
      level-0: ○
      level-1: ■
      level-2: ■
      level-3: ■
      level-4: ■
      custom: △
  - key: backing
    item: 去掉外露的衬垫板 | Exposed backing removed
    cells:
      level-0: ○
      level-1: ■
      level-2: ■
      level-3: ■
      level-4: ■
      custom: △
  - key: cast-fillets
    item: 铸钢件的铸造圆角过渡匀顺 | Cast fillets blend evenly
    cells:
      level-0: ○
      level-1: ■
      level-2: ■
      level-3: ■
      level-4: ■
      custom: △
  - key: half-tolerances
    item: 各项误差取 GB 50205-2020 的 1/2 | Tolerances are 1/2 of GB 50205-2020
    cells:
      level-0: ○
      level-1: ○
      level-2: ■
      level-3: ■
      level-4: ■
      custom: △
  - key: fabrication-marks
    item: 磨平加工标识和临时固定焊的残留 | Fabrication marks and remains of temporary welds ground off
    cells:
      level-0: ○
      level-1: ○
      level-2: ■
      level-3: ■
      level-4: ■
      custom: △
  - key: butt-dressed
    item: 外露对接焊缝磨匀磨顺，余高最多 1.0 mm | Exposed butt welds ground even and smooth, with at most 1.0 mm reinforcement
    cells:
      level-0: ○
      level-1: ○
      level-2: ■
      level-3: ■
      level-4: ■
      custom: △
  - key: fillet-ripples
    item: 外露角焊缝的鱼鳞纹匀整 | Exposed fillets evenly and neatly rippled
    cells:
      level-0: ○
      level-1: ○
      level-2: ■
      level-3: ■
      level-4: ■
      custom: △
  - key: mill-marks
    item: 消除轧制痕迹 | Mill marks removed
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ■
      level-4: ■
      custom: △
  - key: butt-flush
    item: 外露对接焊缝磨去余高 | Reinforcement ground off exposed butt welds
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ■
      level-4: ■
      custom: △
  - key: fillet-blended
    item: 外露角焊缝磨去鱼鳞纹，与母材匀顺相接；可用找平填缝料 | Ripples ground off exposed fillets, which blend into the parent metal; filler may be used
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ■
      level-4: ■
      custom: △
  - key: seam-hidden
    item: 焊管的管缝朝向不易看到的一侧 | Seams of welded tubes turned out of sight
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ■
      level-4: ■
      custom: △
  - key: no-misalignment
    item: 对接处没有错边 | No misalignment at butt joints
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ■
      level-4: ■
      custom: △
  - key: cast-risers
    item: 磨光铸钢件的浇冒口和补贴根部 | Stubs of gates, risers and pads on castings ground smooth
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ■
      level-4: ■
      custom: △
  - key: cast-roughness
    item: 铸钢件外表磨到 Ra 25 | Castings ground to Ra 25
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ■
      level-4: ■
      custom: △
  - key: cast-even
    item: 铸钢件外表不见明显凹凸 | No obvious unevenness on castings
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ■
      level-4: ■
      custom: △
  - key: butt-invisible
    item: 外露对接焊缝余高全部磨掉，看不出与旁边母材有明显区别 | Exposed butt welds ground fully flush, hardly distinct from the parent metal
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ○
      level-4: ■
      custom: △
  - key: fillet-concave
    item: 外露角焊缝磨去鱼鳞纹，成凹面与母材匀顺相接；不得用填缝料 | Exposed fillets ground to a ripple-free concave blend; filler shall not be used
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ○
      level-4: ■
      custom: △
  - key: seam-ground
    item: 磨平焊管的管缝 | Seams of welded tubes ground flush
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ○
      level-4: ■
      custom: △
  - key: show-through
    item: 内加劲板焊缝透到外表的焊痕，磨到看不见 | Show-through of internal stiffener welds ground until invisible
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ○
      level-4: ■
      custom: △
  - key: surfaces
    item: 构件表面及构件间的过渡处经填充、喷砂而平顺 | Surfaces, and transitions between members, filled and blasted smooth
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ○
      level-4: ■
      custom: △
  - key: cast-display
    item: 铸钢件外表可供观赏 | Castings finished to display quality
    cells:
      level-0: ○
      level-1: ○
      level-2: ○
      level-3: ○
      level-4: ■
      custom: △
notes:
  - ■ 必须做到；○ 可以不做；△ 由设计选定。 | ■ must be met; ○ need not be met; △ at the designer's choice.
errata:
  - kind: conflict
    cells: [half-tolerances]
    what: 本表要求 2～4 级的误差取 GB 50205 的一半，但第 7 章许多限值并非 1 级的一半，如切割尺寸由 ±3.0 变为 ±1.0，单层柱垂直度上限由 25.0 变为 20.0。 | This table halves GB 50205 for levels 2 to 4, but many limits in chapter 7 are not half of level 1. Cut size goes from ±3.0 to ±1.0, and the cap on single-storey column plumbness from 25.0 to 20.0.
    reading: 第 7 章有数值的按第 7 章，第 3.0.7 条把细则交给了它。 | Use chapter 7 where it has a figure, since clause 3.0.7 leaves the detail to it.
  - kind: conflict
    cells: [no-misalignment]
    what: 本表要求 3、4 级对接无错边，而第 7.6.1 条允许 1.0 mm。 | This table allows no misalignment at levels 3 and 4, while clause 7.6.1 allows 1.0 mm.
  - kind: conflict
    cells: [fabrication-marks, mill-marks]
    what: 本表从 2 级起去加工标识，从 3 级起去轧制痕迹；第 5.6.2 条和第 5.6.3 条正好相反。 | This table removes fabrication marks from level 2 and mill marks from level 3. Clause 5.6.2 and clause 5.6.3 have it the other way round.
  - kind: conflict
    cells: [cast-risers, cast-roughness, cast-even]
    what: 铸钢件这三项，本表从 3 级起要求，第 5.5.2 条从 2 级起就要求。 | These three rules for castings start at level 3 here, but at level 2 in clause 5.5.2.
