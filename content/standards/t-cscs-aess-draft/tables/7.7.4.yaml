title: 构件与节点对接处的允许偏差 | Permitted deviations where members butt to joints
clause: 7.7.4
stage: erection
unit: mm
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2-4
    label: 2、3、4 级 | Levels 2, 3 and 4
rows:
  - key: box
    item: 箱形（四边形、多边形）及异型截面对接，L1 − L2 | Box (four- or many-sided) and special sections, L1 − L2
    characteristic: other-size
    limits:
      level-1: ≤ 3.0
      level-2-4: ≤ 2.0
  - key: tube
    item: 异型锥管、椭圆管对接处 Δ | Special tapered and elliptical tubes, Δ
    characteristic: misalignment
    limits:
      level-1: ≤ 3.0
      level-2-4: ≤ 2.0
errata:
  - kind: lost
    cells: [box, tube]
    what: 此文本缺少标明 L1、L2 和 Δ 的图例。 | This copy lacks the sketches that define L1, L2 and Δ.
