title: 条形缺陷的评定 | Assessment of elongated flaws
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
  - key: total
    item: 一组条形缺陷的累计长度 | Total length of a group of elongated flaws
    characteristic: weld-imperfection
    limit: ≤ t
    note: 按 12 t 长的焊缝计；一组指排在与焊缝轴线平行的任一直线上、彼此相隔不超过 6 L 的缺陷 | In 12 t of weld. A group is flaws on any line parallel to the weld axis, with neighbours no more than 6 L apart
errata:
  - kind: ocr
    cells: [total]
    what: 本文本把累计长度的一句话拆在两行厚度里，表头还写作“不准许”的总长。 | This copy splits the one sentence on total length across the two thickness rows, under a heading that calls it the length "not allowed".
    reading: 是两种厚度通用的一个允许值。 | It is one permitted total for both thicknesses.
