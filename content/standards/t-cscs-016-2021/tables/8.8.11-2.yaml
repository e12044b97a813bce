title: 焊缝外观尺寸（需疲劳验算） | Weld dimensions (fatigue-checked)
clause: 8.8.11
stage: welding
unit: mm
variables:
  b: 焊缝宽度 | Weld width | mm
rows:
  - key: leg-main
    group: 焊脚尺寸 | Leg size
    item: 主要角焊缝，含对接与角接组合焊缝 | Main fillet welds, combined butt and fillet welds included
    characteristic: leg-size
    limit: +2.0 0
  - key: leg-other
    group: 焊脚尺寸 | Leg size
    item: 其他角焊缝 | Other fillet welds
    characteristic: leg-size
    limit: +2.0 -1.0
    also:
      - { key: manual, when: 手工焊，限于全长的 10% | Manual welds over 10% of their length, limit: +3.0 -1.0 }
  - key: evenness
    item: 角焊缝余高在任意 25 mm 内的高低差 | Variation in fillet weld reinforcement over any 25 mm
    characteristic: weld-profile
    limit: ≤ 2.0
  - key: reinforcement
    item: 对接焊缝余高 | Reinforcement of a butt weld
    characteristic: reinforcement
    limit:
      b ≤ 20: ≤ 2.0
      b > 20: ≤ 3.0
  - key: ground-above
    group: 横向对接焊缝铲磨余高后 | Transverse butt weld after grinding off the reinforcement
    item: 高出母材 | Height above the parent metal
    characteristic: reinforcement
    limit: ≤ 0.5
  - key: ground-below
    group: 横向对接焊缝铲磨余高后 | Transverse butt weld after grinding off the reinforcement
    item: 低于母材 | Depth below the parent metal
    characteristic: underfill
    limit: ≤ 0.3
  - key: ground-roughness
    group: 横向对接焊缝铲磨余高后 | Transverse butt weld after grinding off the reinforcement
    item: 粗糙度 | Roughness
    characteristic: roughness
    unit: µm
    limit: ≤ 50
errata:
  - kind: ocr
    cells: [leg-main, leg-other]
    what: 所据文本中，焊脚的偏差写成 h 的上、下标，每处都带下标 0；其他角焊缝及其表注因此有 0 和 -1.0 两个下标。 | In this copy the leg deviations are superscripts and subscripts on h, each with a subscript 0. Other fillet welds and their footnote thus have two subscripts, 0 and -1.0.
    reading: 下偏差按主要角焊缝为 0、其他角焊缝为 -1.0 mm 理解。 | The lower deviation is read as 0 for main fillet welds and -1.0 mm for the others.
