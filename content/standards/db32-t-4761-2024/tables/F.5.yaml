title: 条形缺陷的评定 | Acceptance of elongated flaws
clause: F.4.2
stage: welding
unit: mm
variables:
  t: 评定厚度 | Assessment thickness | thickness
rows:
  - key: single
    item: 单个条形缺陷的尺寸 | Size of one elongated flaw
    characteristic: weld-imperfection
    limit:
      t ≤ 12: ≤ 4
      t > 12: ≤ t/3
  - key: summed
    item: 一组条形缺陷的总长 | Summed length of a group of elongated flaws
    characteristic: weld-imperfection
    limit: ≤ t
    note: 在长 12t 的焊缝内累计。一组是指排在与焊缝轴线平行的一条直线上、彼此间隔都不大于 6L 的缺陷，L 为其中最长者的长度 | Summed over 12t of weld. A group is flaws on one line parallel to the weld axis with no gap over 6L, where L is the length of the longest
errata:
  - kind: misprint
    cells: [summed]
    what: 栏名写作“不允许”的总长，格内写的却是允许的总长；t > 12 一行此格为空。 | The column is headed as the total that is not allowed, but its cell states the total that is. The cell is blank for t > 12.
    reading: 是允许的总长，两档厚度共用。 | It is the permitted total, for both thickness bands.
