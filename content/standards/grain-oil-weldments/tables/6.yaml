title: 不锈钢的接头型式和坡口尺寸 | Joint types and groove sizes for stainless steel
clause: 6.1
stage: fit-up
unit: mm
variables:
  s: 板厚 | Plate thickness | thickness
rows:
  - key: joint-1-gap
    group: 第一种接头（简图缺失） | First joint type (sketch lost)
    item: 间隙 a | Gap a
    characteristic: root-gap
    limit:
      s = 2.0: doubtful 1.0 ~ 1.2
      s = 3.0: doubtful 1.4 ~ 1.8
  - key: joint-2-gap
    group: 第二种接头（简图缺失） | Second joint type (sketch lost)
    item: 间隙 a | Gap a
    characteristic: root-gap
    words: s = 3.5 时 1.5；s = 4.0～4.5 时 2.0；s = 5.0～6.0 时 2.0；s = 7.0～10 时 2.5 | 1.5 for s = 3.5; 2.0 for s = 4.0 to 4.5; 2.0 for s = 5.0 to 6.0; 2.5 for s = 7.0 to 10
  - key: joint-2-root-face
    group: 第二种接头（简图缺失） | Second joint type (sketch lost)
    item: 钝边 b | Root face b
    characteristic: root-face
    words: s = 3.5 时 1.0；s = 4.0～4.5 时 1.0；s = 5.0～6.0 时 1.5；s = 7.0～10 时 1.5 | 1.0 for s = 3.5; 1.0 for s = 4.0 to 4.5; 1.5 for s = 5.0 to 6.0; 1.5 for s = 7.0 to 10
  - key: joint-2-angle
    group: 第二种接头（简图缺失） | Second joint type (sketch lost)
    item: 坡口角度 α 相对 60° 的偏差 | Deviation of groove angle α from 60°
    characteristic: groove-angle
    unit: °
    limit: doubtful +10 -5
  - key: joint-3-gap
    group: 第三种接头（简图缺失） | Third joint type (sketch lost)
    item: 间隙 a | Gap a
    characteristic: root-gap
    words: s = 5.0～14 时 2.0；s = 16～35 时 3.0 | 2.0 for s = 5.0 to 14; 3.0 for s = 16 to 35
  - key: joint-3-root-face
    group: 第三种接头（简图缺失） | Third joint type (sketch lost)
    item: 钝边 b | Root face b
    characteristic: root-face
    words: s = 5.0～14 时 1.5；s = 16～35 时 2.0 | 1.5 for s = 5.0 to 14; 2.0 for s = 16 to 35
  - key: joint-3-angle
    group: 第三种接头（简图缺失） | Third joint type (sketch lost)
    item: 坡口角度 α 相对 60° 的偏差 | Deviation of groove angle α from 60°
    characteristic: groove-angle
    unit: °
    limit: doubtful ±5
  - key: joint-4-gap
    group: 第四种接头（简图缺失） | Fourth joint type (sketch lost)
    item: 间隙 a | Gap a
    characteristic: root-gap
    limit:
      1.0 ≤ s ≤ 4.0: doubtful ≤ 0.5
      5.0 ≤ s ≤ 12: doubtful ≤ 1.0
      s > 12: doubtful ≤ 1.5
  - key: joint-5-gap
    group: 第五种接头（简图缺失） | Fifth joint type (sketch lost)
    item: 间隙 a | Gap a
    characteristic: root-gap
    words: s = 4.0～6.0 时 1.5；s = 7.0～12、13～18 和 s > 18 时都是 2.0 | 1.5 for s = 4.0 to 6.0; 2.0 for s = 7.0 to 12, 13 to 18, and over 18
  - key: joint-5-root-face
    group: 第五种接头（简图缺失） | Fifth joint type (sketch lost)
    item: 钝边 b 的偏差 | Deviation of root face b
    characteristic: root-face
    note: 名义值：s = 4.0～6.0 和 7.0～12 时 1.5；s = 13～18 和 s > 18 时 2.0 | The nominal size is 1.5 for s = 4.0 to 6.0 and 7.0 to 12, and 2.0 for s = 13 to 18 and over 18
    limit: doubtful ±0.3
  - key: joint-5-angle
    group: 第五种接头（简图缺失） | Fifth joint type (sketch lost)
    item: 坡口角度 α 相对 60° 的偏差 | Deviation of groove angle α from 60°
    characteristic: groove-angle
    unit: °
    limit: doubtful ±10
notes:
  - s 是板厚，尺寸以 mm 计。第一种和第四种接头没有钝边和坡口角度。 | s is the plate thickness, and sizes are in mm. The first and fourth joint types have no root face or groove angle.
errata:
  - kind: lost
    cells: [joint-1-gap, joint-2-gap, joint-2-root-face, joint-2-angle, joint-3-gap, joint-3-root-face, joint-3-angle, joint-4-gap, joint-5-gap, joint-5-root-face, joint-5-angle]
    what: 接头型式一栏全是简图，此文本已缺失，各行对应哪种接头无从得知；每行的几档板厚也挤在了一格里。 | The joint-type column was all sketches and is lost from this copy, so no row can be tied to a joint; each row's thickness lines are also run together.
    reading: 行内各值按先后顺序配对。 | Values within a row are paired in order.
  - kind: gap
    cells: [joint-1-gap, joint-2-gap, joint-2-root-face, joint-3-gap, joint-3-root-face, joint-4-gap, joint-5-gap, joint-5-root-face]
    what: 板厚各档不连续，例如从 14 跳到 16。 | The thickness ranges skip values, for example from 14 to 16.
    reading: 所列的是常备板厚，不是连续区间。 | They list stock thicknesses, not continuous bands.
