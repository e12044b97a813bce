title: 钢板冷弯条件 | Conditions for cold bending plate
clause: 6.2.6
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
columns:
  - { key: q235, label: Q235 }
  - { key: q345, label: Q345 }
  - { key: q420, label: Q420 }
  - { key: q460, label: Q460 }
rows:
  - key: temperature
    item: 冷弯的环境温度 | Air temperature for cold bending
    characteristic: environment
    unit: °C
    limits: { q235: ≥ -10, q345: ≥ -5, q420: ≥ 5, q460: ≥ 5 }
  - key: radius
    item: 弯曲半径 R | Bend radius R
    characteristic: bend-radius
    limit:
      t ≤ 16: ≥ 2 t
      t > 16: ≥ 3 t
    also:
      - key: along-rolling
        when: 确认弯曲线垂直于轧制方向 | Bend line known to be square to the rolling direction
        limit:
          t ≤ 16: ≥ 75% (2 t)
          t > 16: ≥ 75% (3 t)
notes:
  - 达不到表列条件的，应改用热弯。 | Outside these conditions the plate shall be bent hot.
  - 能保证顺着轧制方向弯（弯曲线同轧向垂直）时，R 可取表值的 75%。 | Where bending is sure to follow the rolling direction (bend line square to it), R may be reduced to 75% of the table's value.
errata:
  - kind: lost
    cells: [radius]
    what: 此文本只在 Q235 一行给出弯曲半径，其余牌号的格子是空的。 | This copy gives bend radii on the Q235 row only; the cells of the other grades are empty.
    reading: 按各牌号共用的合并单元格理解。 | Read as cells merged down all the grades.
