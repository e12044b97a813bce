title: 钢柱安装的允许偏差 | Permitted deviations in erecting columns
clause: 7.7.2
stage: erection
unit: mm
variables:
  H: 柱高 | Column height | height
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: base-offset
    item: 柱脚底座中心线偏离定位轴线 | Base centreline from the grid line
    characteristic: axis-offset
    method: 吊线、钢尺等 | Plumb line, steel rule or the like
    limits:
      level-1: ≤ 5.0
      level-2-4: ≤ 3.0
  - key: grid-line
    item: 柱子定位轴线 | Column grid line
    characteristic: axis-offset
    limits:
      level-1: ≤ 1.0
      level-2-4: ≤ 0.5
  - key: datum-crane
    group: 柱基准点标高 | Elevation of the column datum
    item: 有吊车梁的柱 | With crane girders
    characteristic: level
    method: 水准仪等 | Level or the like
    limits:
      level-1: +3.0 -5.0
      level-2-4: +2.0 -3.0
  - key: datum-no-crane
    group: 柱基准点标高 | Elevation of the column datum
    item: 无吊车梁的柱 | Without crane girders
    characteristic: level
    method: 水准仪等 | Level or the like
    limits:
      level-1: +5.0 -8.0
      level-2-4: +3.0 -5.0
  - key: bow
    item: 弯曲矢高 | Bow
    characteristic: straightness
    method: 经纬仪，或拉线和钢尺等 | Theodolite, or line and steel rule
    limits:
      level-1: ≤ min(H/1200, 15.0)
      level-2-4: ≤ min(H/1200, 10.0)
  - key: plumb-single-storey
    group: 柱轴线垂直度 | Plumbness
    item: 单层柱 | Single-storey column
    characteristic: plumbness
    method: 经纬仪，或吊线和钢尺等 | Theodolite, or plumb line and steel rule
    limits:
      level-1: ≤ min(H/1000, 25.0)
      level-2-4: ≤ min(H/1000, 20.0)
  - key: plumb-tier
    group: 柱轴线垂直度 | Plumbness
    item: 多层柱，单节 | Multi-storey column, one tier
    characteristic: plumbness
    method: 经纬仪，或吊线和钢尺等 | Theodolite, or plumb line and steel rule
    limits:
      level-1: ≤ min(H/1000, 10.0)
      level-2-4: ≤ min(H/1000, 5.0)
  - key: plumb-overall
    group: 柱轴线垂直度 | Plumbness
    item: 多层柱，全高 | Multi-storey column, full height
    characteristic: plumbness
    method: 经纬仪，或吊线和钢尺等 | Theodolite, or plumb line and steel rule
    limits:
      level-1: ≤ 35.0
      level-2-4: ≤ 20.0
  - key: erection-offset
    item: 钢柱安装偏差 | Column erection deviation
    characteristic: other-size
    method: 钢尺等 | Steel rule or the like
    limits:
      level-1: ≤ 3.0
      level-2-4: ≤ 2.0
  - key: top-level
    item: 同层各柱顶的高度差 | Difference between column tops in one storey
    characteristic: level
    method: 全站仪、水准仪等 | Total station, level or the like
    limits:
      level-1: ≤ 5.0
      level-2-4: ≤ 3.0
errata:
  - kind: lost
    cells: [erection-offset]
    what: 此文本缺图例，看不出“钢柱安装偏差”量的是什么。 | This copy lacks the sketch that shows what "column erection deviation" measures.
