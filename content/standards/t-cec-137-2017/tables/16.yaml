title: 圆管 T 形、K 形和 Y 形节点的角焊缝焊脚尺寸 | Fillet leg sizes at T, K and Y joints of round tubes
clause: 7.5.2.2
stage: welding
unit: mm
variables:
  t: 较薄件厚度 | Thickness of the thinner part | thickness
  φ: 两面角 | Dihedral angle | °
  Z: 根部角焊缝未焊透尺寸 | Unfused depth at the root of the fillet | mm
columns:
  - { key: e-07, label: E = 0.7t }
  - { key: e-10, label: E = t }
  - { key: e-107, label: E = 1.07t }
rows:
  - key: heel
    item: 根部（φ < 60°）的焊脚 hf | Leg hf at the heel (φ < 60°)
    characteristic: leg-size
    limits: { e-07: ≥ 1.5 t, e-10: ≥ 1.5 t, e-107: '≥ max(1.5 t, 1.4 t + Z)' }
  - key: side
    item: 侧边的焊脚 hf | Leg hf at the side
    characteristic: leg-size
    limits:
      e-07:
        φ ≤ 100: ≥ t
        100 ≤ φ ≤ 110: ≥ 1.1 t
        110 ≤ φ ≤ 120: ≥ 1.2 t
      e-10:
        φ ≤ 100: ≥ 1.4 t
        100 ≤ φ ≤ 110: ≥ 1.6 t
        110 ≤ φ ≤ 120: ≥ 1.8 t
      e-107:
        φ ≤ 100: ≥ 1.5 t
        100 ≤ φ ≤ 110: ≥ 1.75 t
        110 ≤ φ ≤ 120: ≥ 2.0 t
  - key: toe
    item: 趾部（φ > 120°）的焊脚 hf | Leg hf at the toe (φ > 120°)
    characteristic: leg-size
    limits:
      e-07:
        limit: ≥ t
        note: 切边 | Edge cut back
      e-10:
        limit: ≥ 1.4 t
        note: 切边 | Edge cut back
      e-107:
        words: 开 60°～90° 坡口并焊透 | Bevel 60° to 90° and weld with full penetration
  - key: root-gap
    item: 根部间隙 | Root gap
    characteristic: root-gap
    stage: fit-up
    note: 超过 1.6 mm 时应适当加大焊脚 | Above 1.6 mm the leg shall be suitably increased
    limit: 0 ~ 5
notes:
  - φ 超过 120° 时应切去边缘，使焊喉加厚。 | Where φ exceeds 120° the edge shall be cut back to give more throat.
  - E 是角焊缝的有效厚度（根部到表面的最短距离），由设计文件给出；Z 由焊接工艺评定得出。 | E is the effective throat (the shortest distance from root to face), given by the design documents; Z comes from the procedure qualification.
errata:
  - kind: overlap
    cells: [side]
    what: 侧边各档（≤ 100°、100°～110°、110°～120°）共用 100° 和 110°，焊脚却不同。 | The side bands (≤ 100°, 100° to 110°, 110° to 120°) share 100° and 110°, with different legs.
    reading: 可能每档都含上端，同第一档一样。 | Probably each band includes its upper end, as the first does.
  - kind: misprint
    what: 脚注把 t 写成“薄片厚度”。 | The footnote calls t 薄片厚度, “thin sheet thickness”.
    reading: 当指较薄件的厚度。 | The thickness of the thinner part.
