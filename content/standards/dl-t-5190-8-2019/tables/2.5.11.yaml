title: 焊缝表露缺陷允许范围 | Permitted visible weld defects
clause: 2.5.11
stage: welding
unit: mm
variables:
  t: 焊缝厚度 | Weld thickness | thickness
  L: 焊缝全长 | Whole length of the weld | length
columns:
  - key: class-1
    label: I 类接头 | Class I joint
  - key: class-2
    label: II 类接头 | Class II joint
  - key: class-3
    label: III 类接头 | Class III joint
rows:
  - key: crack
    item: 裂纹、未熔合 | Cracks and lack of fusion
    characteristic: weld-imperfection
    limit: none
  - key: penetration-depth
    group: 根部未焊透 | Incomplete root penetration
    item: 深度 | Depth
    characteristic: weld-imperfection
    limits:
      class-1: none
      class-2: ≤ min(10% t, 1.5)
      class-3: ≤ min(15% t, 2)
  - key: penetration-length
    group: 根部未焊透 | Incomplete root penetration
    item: 总长度 | Total length
    characteristic: weld-imperfection
    limits:
      class-1: none
      class-2: ≤ 10% L
      class-3: ≤ 15% L
  - key: porosity
    item: 气孔、夹渣 | Porosity and slag inclusions
    characteristic: porosity
    limit: none
  - key: undercut
    group: 咬边（不要求修磨的焊缝） | Undercut, welds not to be dressed
    item: 深度 | Depth
    characteristic: undercut
    limits:
      class-1: ≤ 0.5
      class-2: ≤ 0.5
      class-3: ≤ 0.5
  - key: undercut-length-pipe
    group: 咬边（不要求修磨的焊缝） | Undercut, welds not to be dressed
    item: 两侧总长度，管件 | Total length on both sides, pipe
    characteristic: weld-imperfection
    limits:
      class-1: ≤ min(10% L, 40)
      class-2: ≤ 20% L
      class-3: ≤ 20% L
  - key: undercut-length-plate
    group: 咬边（不要求修磨的焊缝） | Undercut, welds not to be dressed
    item: 两侧总长度，板件 | Total length on both sides, plate
    characteristic: weld-imperfection
    limits:
      class-1: ≤ 10% L
      class-2: ≤ 15% L
      class-3: ≤ 20% L
  - key: undercut-dressed
    item: 咬边（要求修磨的焊缝） | Undercut, welds to be dressed
    characteristic: undercut
    limit: none
  - key: root-protrusion
    group: 根部凸出 | Root protrusion
    item: 板件及直径 D ≥ 108 mm 的管件 | Plate, and pipe of diameter D ≥ 108 mm
    characteristic: weld-imperfection
    limits:
      class-1: ≤ 2
      class-2: ≤ 3
      class-3: ≤ 3
  - key: root-protrusion-small
    group: 根部凸出 | Root protrusion
    item: 较小的管件 | Smaller pipe
    characteristic: weld-imperfection
    note: II、III 类印作：外径 D ≥ 32 mm 时取内径的 85%，D ≤ 32 mm 时取内径的 75% | Classes II and III are printed as 85% of the bore for outside diameter D ≥ 32 mm, and 75% for D ≤ 32 mm
    limits:
      class-1: ≤ 2
      class-2: lost
      class-3: lost
  - key: root-concavity
    item: 内凹 | Root concavity
    characteristic: underfill
    limits:
      class-1: ≤ 1.5
      class-2: ≤ 2
      class-3: ≤ 2.5
errata:
  - kind: lost
    cells: [root-protrusion-small.class-2, root-protrusion-small.class-3]
    what: 此文本没有说明 85% 和 75% 指的是什么；照字面，焊根可凸出内径的 85%。 | This copy does not say what the 85% and 75% measure; taken literally, the root could protrude by 85% of the bore.
    reading: 可能是 108 mm 以下管子通球试验的球径，DL/T 869 有类似规定。 | Probably the ball size for a pass-through test of pipe under 108 mm, as in DL/T 869.
    unverified: true
  - kind: overlap
    cells: [root-protrusion-small.class-2, root-protrusion-small.class-3]
    what: D = 32 mm 同时落在两档。 | D = 32 mm falls in both bands.
    reading: 后一档可能是 D < 32 mm。 | The second is probably D < 32 mm.
