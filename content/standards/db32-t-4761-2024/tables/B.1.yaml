title: 缺陷的修补方法 | Methods of repairing flaws
clause: B.1
stage: part
unit: mm
heading: 缺陷种类 | Flaw
columns:
  - { key: repair, label: 修补方法 | Repair }
  - { key: depth, label: 只需修磨的深度 | Depth that needs only grinding }
rows:
  - key: pits
    item: 钢材表面的麻坑、划痕等 | Pits, scratches and the like on the surface
    characteristic: surface-damage
    stage: material
    cells:
      repair: 深 0.3 mm～1 mm 的可磨顺，在栓接面上可不磨；深于 1 mm 的应先补焊再磨顺 | From 0.3 mm to 1 mm deep, they may be ground smooth, or left on faying surfaces. Deeper than 1 mm, they shall be welded up and ground smooth
    limits: { depth: ≤ 1 }
  - key: lamination
    item: 钢材边缘的局部层状裂纹 | Local laminar cracks at an edge
    cells:
      repair: 深不超过 5 mm 的，可依 `8.5.4`、`8.5.5`（原文如此）清除，再补焊、修磨 | Up to 5 mm deep, they may be removed to `8.5.4` and `8.5.5` (as printed), then welded up and ground
  - key: notch
    item: 切割边的缺口或崩坑 | Notches or gouges in a cut edge
    characteristic: notch
    cells:
      repair: 深不超过 2 mm 的以砂轮磨顺；深于 2 mm 的先磨出坡口，补焊，再磨顺 | Up to 2 mm deep, grind smooth. Deeper than 2 mm, grind a groove, weld up and grind smooth
    limits: { depth: ≤ 2 }
  - key: crack
    item: 焊缝裂纹；弯曲造成的边缘裂纹 | Weld cracks, and edge cracks from bending
    cells:
      repair: 先除去裂纹，照补焊工艺焊好，再磨顺 | Remove the crack, weld up by the repair procedure and grind smooth
  - key: arc-strike
    item: 电弧擦伤 | Arc strikes
    characteristic: weld-imperfection
    stage: welding
    cells:
      repair: 深不超过 0.5 mm 的以砂轮磨顺；深于 0.5 mm 的先补焊再磨平 | Up to 0.5 mm deep, grind smooth. Deeper than 0.5 mm, weld up and grind flush
    limits: { depth: ≤ 0.5 }
  - key: overlap
    item: 焊瘤 | Overlap
    cells:
      repair: 以砂轮或气刨去掉，再磨顺 | Grind or gouge it off, then grind smooth
errata:
  - kind: xref
    cells: [lamination]
    what: 所引的 `8.5.4`、`8.5.5` 不存在，第 8 章没有这一节。 | It cites `8.5.4` and `8.5.5`, but chapter 8 has no such section.
    reading: 应是第 9.5.4 条和第 9.5.5 条，讲缺陷与裂纹的清除。 | Clause 9.5.4 and clause 9.5.5, on removing flaws and cracks.
