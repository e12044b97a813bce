title: 超标缺陷修补方法 | Repair of defects beyond the limits
clause: B.1
heading: 缺陷种类 | Defect
columns:
  - { key: repair, label: 修补方法 | Repair }
rows:
  - key: pits
    item: 钢材表面的麻坑、划痕等 | Pits, scratches and the like in the steel surface
    cells:
      repair: 深 0.3 mm～1 mm 的可磨匀顺，在栓接面上的可不磨；深于 1 mm 的应先补焊再磨匀顺 | From 0.3 mm to 1 mm deep they may be ground smooth, or left on a bolted surface. Deeper than 1 mm they shall be welded up and ground smooth
  - key: lamination
    item: 钢材边缘的局部层状裂纹 | Local lamellar cracks at an edge
    cells:
      repair: 深在 5 mm 以内的，可照 8.5.4、8.5.5 清除，再补焊、修磨 | Up to 5 mm deep they may be removed as in 8.5.4 and 8.5.5, then welded and ground
  - key: notch
    item: 切割边的缺口或崩坑 | Notches or gouges in a cut edge
    cells:
      repair: 深不超过 2 mm 的以砂轮磨顺；深于 2 mm 的，先磨成坡口，补焊，再磨匀顺 | Up to 2 mm deep, grind smooth. Deeper than 2 mm, grind a groove, weld it up and grind smooth
  - key: cracks
    item: 焊缝裂纹；弯曲造成的边缘裂纹 | Weld cracks, and edge cracks from bending
    cells:
      repair: 去掉裂纹，依补焊工艺焊好，再磨匀顺 | Remove the crack, weld to the repair procedure and grind smooth
  - key: arc-strike
    item: 电弧擦伤 | Arc strikes
    cells:
      repair: 深不超过 0.5 mm 的以砂轮磨匀顺；深于 0.5 mm 的先补焊再磨平 | Up to 0.5 mm deep, grind smooth. Deeper than 0.5 mm, weld up and grind flush
  - key: overlap
    item: 焊瘤 | Overlap
    cells:
      repair: 磨掉或气刨掉，再磨匀顺 | Grind or gouge it off, then grind smooth
