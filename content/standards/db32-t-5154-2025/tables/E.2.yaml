title: 长度评定区缺陷等级评定 | Grading of flaws in the length assessment zone
clause: E.4
stage: welding
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
heading: 评定等级 | Class
columns:
  - { key: single, label: 单个缺陷指示长度 | Indicated length of one flaw }
  - { key: cumulative, label: 多个缺陷的累积指示长度 | Cumulative indicated length }
rows:
  - key: butt-1
    item: 对接焊缝 I 级 | Butt welds, class I
    characteristic: weld-imperfection
    limits:
      single:
        10 ≤ t ≤ 80: ≤ max(t/4, 8)
      cumulative:
        10 ≤ t ≤ 80: ≤ t
    note: 累积长度按任意 9 t 长的焊缝计 | The cumulative length is taken in any 9 t of weld
  - key: butt-2
    item: 对接焊缝 II 级 | Butt welds, class II
    characteristic: weld-imperfection
    limits:
      single:
        10 ≤ t ≤ 80: ≤ max(t/2, 10)
      cumulative:
        10 ≤ t ≤ 80: ≤ t
    note: 累积长度按任意 4.5 t 长的焊缝计 | The cumulative length is taken in any 4.5 t of weld
  - key: full-fillet
    item: 全熔透角焊缝 | Full-penetration fillet welds
    characteristic: weld-imperfection
    limits:
      single:
        10 ≤ t ≤ 80: ≤ max(t/3, 10)
      cumulative: lost
  - key: fillet-2
    item: 角焊缝 II 级 | Fillet welds, class II
    characteristic: weld-imperfection
    limits:
      single:
        10 ≤ t ≤ 80: ≤ max(t/2, 10)
      cumulative: lost
notes:
  - 最高波幅没超过评定线的缺陷，一律为 I 级。 | A flaw whose peak echo does not pass the evaluation line is always class I.
  - 波幅在 I 区（弱信号评定区）且不是裂纹的，一律为 I 级。 | A flaw in zone I (weak signals) that is not a crack is always class I.
  - 判定属危害性缺陷的不合格，如裂纹、未熔合、对接焊缝的未焊透。 | A flaw judged harmful, such as a crack, lack of fusion, or incomplete penetration in a butt weld, fails.
  - 波幅在 III 区（判废区）的，不论长短都不合格。 | A flaw in zone III (rejection) fails whatever its length.
errata:
  - kind: ocr
    cells: [full-fillet.cumulative, fillet-2.cumulative]
    what: 本文本中两行角焊缝的累积长度是空白。 | The cumulative length is blank for both fillet rows in this copy.
    reading: 可能原本不作规定，也可能与上一行合并，无法分辨。 | It may be unspecified, or merged with the row above; this copy does not show which.
