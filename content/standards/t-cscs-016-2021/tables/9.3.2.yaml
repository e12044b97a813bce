title: 摩擦面的抗滑移系数 μ | Slip factor μ of faying surfaces
clause: 9.3.2
stage: general
unit: ratio
heading: 摩擦面类型 | Class of faying surface
columns:
  - { key: slip-factor, label: 抗滑移系数 | Slip factor }
rows:
  - { key: a, item: A 类 | Class A, cells: { slip-factor: 0.30 } }
  - { key: b, item: B 类 | Class B, cells: { slip-factor: 0.40 } }
  - { key: c, item: C 类 | Class C, cells: { slip-factor: 0.45 } }
  - key: d
    item: D 类的取值 | Value taken for class D
    characteristic: slip-factor
    limits:
      slip-factor:
        limit: ≤ 0.55
        note: 按第 9.3.5 条试验得出；此为取值的上限 | Found by test under clause 9.3.5; this caps the value taken
