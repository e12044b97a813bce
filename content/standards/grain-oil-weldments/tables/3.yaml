title: 不需削薄的对接厚度差 | Thickness difference allowed without tapering
clause: 5.7
stage: fit-up
unit: mm
variables:
  δ1: 较薄板厚度 | Thickness of the thinner plate | thickness
rows:
  - key: difference
    item: 对接两板的厚度差 δ − δ1 | Thickness difference δ − δ1 at a butt joint
    characteristic: thickness
    limit:
      2 ≤ δ1 ≤ 5: ≤ 1
      5 < δ1 ≤ 9: ≤ 2
      9 < δ1 ≤ 12: ≤ 3
      δ1 > 12: ≤ 4
