t-cscs-016-2021:
  method: formula
  pretensions: table-9.3.18
  usualK: { from: 4.4.3/usual-k-from, to: 4.4.3/usual-k-to }
  initialPercent: 9.3.19/initial-percent
  twistOff: { table: table-9.3.20, factor: 9.3.20/initial-factor, k: 9.3.20/torque-coefficient }
  turn: { table: table-9.3.21, wordedLength: table-9.3.21/worded-length }
  check: 9.3.24/torque
  rules:
    - at: 9.3.22
      says: 从螺栓群中央向外、从刚度大处向约束小处依次拧紧。 | Tighten from the middle of the group outwards, and from the stiff part towards the free one.

highway-bridges-2025:
  method: twist-off-table
  table: table-5
  hex:
    at: 6.5.5
    says: 只给出扭剪型螺栓的初拧扭矩；其余按 JTG/T 3650。 | It gives only the initial torque of twist-off bolts, and leaves the rest to JTG/T 3650.
  rules:
    - at: 6.5.5
      says: 终拧应使用专用扳手。 | Final tightening shall be by the shear wrench.

db32-t-5154-2025:
  silent:
    at: 16.7.2.10
    says: 预拉力由设计规定，且所据文本缺失了扭矩公式。 | It takes the pretension from the design, and this copy has lost its torque formulas.
  rules:
    - at: 16.7.2.11
      says: 紧固宜分初拧、复拧、终拧三步，并应在同一工作日内完成。 | Tightening should be in three stages, and shall be finished within one working day.

gy-5077-2007:
  method: ordinary-table
  table: table-10.4.6
  grade: table-10.4.6/grade
  strongerGrades: [table-10.4.6/stronger-grade-1, table-10.4.6/stronger-grade-2]
  factor: table-10.4.6/factor
  caution:
    at: 10.4.4
    says: 这是普通螺栓的推荐力矩，不适用于摩擦型高强度螺栓连接。 | This is a recommended torque for ordinary bolts. It is not for friction-grip joints.
