title: 最低预热温度 (°C) | Minimum preheat (°C)
clause: 8.6.6
stage: welding
unit: °C
heading: 钢材牌号 | Grade
variables:
  t: 接头最厚板件厚度 | Thickness of the thickest part in the joint | thickness
figures: { non-low-hydrogen-extra: 20, heat-input-min: 15, heat-input-max: 25 }
columns:
  - { key: t1, label: t < 20, when: t < 20 }
  - { key: t2, label: 20 ≤ t ≤ 40, when: 20 ≤ t ≤ 40 }
  - { key: t3, label: 40 < t ≤ 60, when: 40 < t ≤ 60 }
  - { key: t4, label: 60 < t ≤ 80, when: 60 < t ≤ 80 }
  - { key: t5, label: t > 80, when: t > 80 }
rows:
  - { key: q235, item: Q235, cells: { t1: —, t2: —, t3: 40, t4: 50, t5: 80 } }
  - { key: q355, item: Q355, cells: { t1: —, t2: 20, t3: 60, t4: 80, t5: 100 } }
  - { key: q390-q420, item: 'Q390, Q420', cells: { t1: 20, t2: 60, t3: 80, t4: 100, t5: 120 } }
  - { key: q460, item: Q460, cells: { t1: 20, t2: 80, t3: 100, t4: 120, t5: 150 } }
notes:
  - 表值对应的热输入是 15 kJ/cm～25 kJ/cm。在此之外，最低预热温度可靠试验或计算得出。 | The values are for a heat input of 15 kJ/cm to 25 kJ/cm. Outside that range the minimum preheat may be found by test or calculation.
  - 焊材或焊接方法不是低氢的，应在表值上加 20 °C。 | With a consumable or process that is not low-hydrogen, 20 °C shall be added.
  - 施焊处母材低于 0 °C 的，应视环境、牌号、板厚把表值适当调高；焊接全程的道间温度不应低于调高后的值。 | Where the parent metal at the weld is below 0 °C, the value shall be raised to suit the conditions, grade and thickness, and the interpass temperature shall not fall below it at any time.
  - 两板不等厚，最低预热温度、道间温度应看厚板。t 即接头中最厚板件的厚度（mm）。 | Where thicknesses differ, the thicker plate shall set the minimum preheat and interpass temperature. t is the thickness of the thickest part in the joint (mm).
  - 两板材质不同，最低预热温度应看强度和碳当量较高的那种。 | Where steels differ, the one of higher strength and carbon equivalent shall set the minimum preheat.
  - 按调质状态供货的钢材不能用本表。控轧控冷（TMCP）钢可通过试验来定。 | The table does not apply to steel supplied quenched and tempered. For thermomechanically processed (TMCP) steel the minimum preheat may be found by test.
  - “—”：环境温度在 0 °C 以上可不预热。 | A dash means that preheat may be omitted in air above 0 °C.
