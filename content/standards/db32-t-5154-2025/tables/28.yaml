title: 摩擦面间隙处理 | Treatment of gaps at faying surfaces
clause: 16.7.2.8
heading: 间隙 δ | Gap δ
variables:
  δ: 摩擦面间隙 | Gap between faying surfaces | mm
columns:
  - { key: treatment, label: 处理方法 | Treatment }
rows:
  - key: small
    item: δ < 1.0 mm
    cells:
      treatment: 不处理 | None
    when: δ < 1.0
  - key: medium
    item: δ = 1.0 mm ~ 3.0 mm
    cells:
      treatment: 把一侧钢板磨出 1:10 缓坡，让间隙小于 1.0 mm；砂轮的打磨方向应垂直于受力方向 | Grind the plate on one side to a 1:10 taper, leaving a gap under 1.0 mm. Grinding shall run at right angles to the load
    when: 1.0 ≤ δ ≤ 3.0
  - key: large
    item: δ > 3.0 mm
    cells:
      treatment: 加至少 3.0 mm 厚的垫板；其材质、摩擦面处理应同构件 | Add a packing plate at least 3.0 mm thick. Its material and surface treatment shall match the member
    when: δ > 3.0
errata:
  - kind: misprint
    cells: [medium]
    what: 原文说磨“钢板厚度一侧”，没有指明哪一侧；表题的“摩擦”印成“磨擦”。示意图已缺失。 | The text says to grind the "plate thickness side", which names no side, and the caption misspells "faying". The sketches are lost.
    reading: 应是较厚的一侧。 | The thicker plate is meant.
