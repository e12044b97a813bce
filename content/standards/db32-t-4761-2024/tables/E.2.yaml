title: 长度评定区缺陷等级评定 | Grading of flaws in the sizing zone
clause: E.4
stage: welding
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
columns:
  - { key: single, label: 单个缺陷指示长度 | Indicated length of one flaw }
  - { key: summed, label: 多个缺陷累计指示长度 | Summed indicated length }
rows:
  - key: butt-1
    item: 对接焊缝 I 级 | Butt welds of grade I
    characteristic: weld-imperfection
    limits:
      single: { 10 ≤ t ≤ 80: '≤ max(t/4, 8)' }
      summed: { limit: { 10 ≤ t ≤ 80: ≤ t }, note: 在任意一段长 9t 的焊缝内 | In any 9t of weld }
  - key: butt-2
    item: 对接焊缝 II 级 | Butt welds of grade II
    characteristic: weld-imperfection
    limits:
      single: { 10 ≤ t ≤ 80: '≤ max(t/2, 10)' }
      summed: { limit: { 10 ≤ t ≤ 80: ≤ t }, note: 在任意一段长 4.5t 的焊缝内 | In any 4.5t of weld }
  - key: full-penetration
    item: 全熔透角焊缝 | Full-penetration fillet welds
    characteristic: weld-imperfection
    limits:
      single: { 10 ≤ t ≤ 80: '≤ max(t/3, 10)' }
      summed: lost
  - key: fillet-2
    item: 角焊缝 II 级 | Fillet welds of grade II
    characteristic: weld-imperfection
    limits:
      single: { 10 ≤ t ≤ 80: '≤ max(t/2, 10)' }
      summed: lost
notes:
  - 最高回波没有超过评定线的缺陷，都算 I 级。 | A flaw whose peak echo does not pass the evaluation line is grade I.
  - 回波落在 I 区（弱信号评定区）且不属裂纹的缺陷，都算 I 级。 | A flaw that is not crack-like and whose echo is in zone I (weak signals) is grade I.
  - 判明是裂纹、未熔合或对接焊缝未焊透等危害性缺陷的，不合格。 | A flaw identified as harmful, such as a crack, lack of fusion or incomplete penetration of a butt weld, fails.
  - 回波落在 III 区（判废区）的，不论多长都不合格。 | A flaw whose echo is in zone III (rejection) fails whatever its length.
errata:
  - kind: lost
    cells: [full-penetration.summed, fillet-2.summed]
    what: 两种角焊缝的累计长度一格为空；所据文本看不出它本来就空，还是与上一行合并。 | The summed length is blank for both kinds of fillet weld. This copy does not show whether the cells were empty or merged with the one above.
