title: 宏观断面熔深的判定 | Judging penetration on macro sections
clause: 10.3.4
heading: 熔透深度 | Penetration
columns:
  - { key: retest, label: 加取两个断面的结果 | Result of two more sections }
  - { key: action, label: 判定与处理 | Verdict and action }
rows:
  - key: at-least-80
    item: ≥ 80%
    cells:
      retest: —
      action: 合格，可正式焊接 | Pass; production welding may start
  - key: retest-pass
    item: 75%～< 80% | 75% to < 80%
    cells:
      retest: 一个 ≥ 80%，另一个 ≥ 75% | One is ≥ 80% and the other ≥ 75%
      action: 合格，可正式焊接 | Pass; production welding may start
  - key: retest-fail
    item: 75%～< 80% | 75% to < 80%
    cells:
      retest: 有一个 < 75% | Either is < 75%
      action: 停焊，查设备、对参数，再另焊一块班前试板 | Stop, check the equipment and parameters, and weld another pre-shift plate
  - key: below-75
    item: < 75%
    cells:
      retest: —
      action: 停焊，查设备、对参数，再另焊一块班前试板 | Stop, check the equipment and parameters, and weld another pre-shift plate
errata:
  - kind: gap
    cells: [retest-pass, retest-fail]
    what: 加取的两个断面都达到 75% 而都不足 80% 时，表中没有判定。 | The table gives no verdict when both further sections reach 75% but neither reaches 80%.
