chapter: F
title: 焊接接头射线探伤质量要求 | Radiographic acceptance of welded joints
clauses:
  - number: F.1
    title: 通则 | General
    zh: 接头的射线检测，方法应依 GB/T 3323.1，还应满足本附录。
    en: Radiographic testing of joints shall follow GB/T 3323.1 and also meet this annex.
  - number: F.2
    title: 焊接接头质量要求 | Quality of joints
    zh: |
      裂纹、未熔合和未焊透都不应出现在对接接头里。
      圆形、条形缺陷应满足 F.3 和 F.4。
    en: |
      A butt joint shall contain no cracks, lack of fusion or incomplete penetration.
      Rounded and elongated flaws shall meet F.3 and F.4.
    stage: welding
    limits:
      - { key: planar, item: '对接接头内的裂纹、未熔合、未焊透 | Cracks, lack of fusion and incomplete penetration inside a butt joint', characteristic: weld-imperfection, limit: none }
  - number: F.3
    title: 评定厚度 | Assessment thickness
    zh: 以母材公称厚度作为评定厚度 t。
    en: The assessment thickness t is the nominal thickness of the parent metal.
  - section: F.4
    title: 缺陷的评定 | Evaluating flaws
  - number: F.4.1
    title: 圆形缺陷评定 | Rounded flaws
    zh: |
      气孔、夹渣、夹钨的长宽比不超过 3 的，算圆形缺陷。形状可圆、可椭圆、可呈锥形，也可不规则而带尾巴；量尺寸时应连尾巴一起量。
      评定在评定区内进行。评定区应取缺陷最重之处，大小依表 F.1。
      - 应依表 F.2 把缺陷的大小折成点数；表 F.3 所列的小缺陷不计点。
      - 碰到评定区边线的缺陷，应算入区内。
      - 因材质、结构等缘故，返修反而可能有害的接头，经合同各方同意，各级的圆形缺陷可多允许 1 点～2 点。
      点数满足表 F.4 即合格，否则不合格。
      长径超过 t/2 的圆形缺陷，判不合格。
      一个评定区里，不计点的圆形缺陷不应超过 10 个。
    en: |
      A pore, slag inclusion or tungsten inclusion no more than 3 times as long as it is wide is a rounded flaw. It may be round, oval, conical, or irregular with a tail; the tail shall be included in its size.
      Rounded flaws are judged within an assessment area, which shall be placed where they are worst and is sized by Table F.1.
      - Flaw sizes shall be converted to points by Table F.2. The small flaws of Table F.3 score none.
      - A flaw that touches the boundary of the area shall be counted in it.
      - Where repair might do harm because of the material, structure or the like, the parties to the contract may agree to allow 1 to 2 more points at each grade.
      The joint passes if its points meet Table F.4, and otherwise fails.
      A rounded flaw longer than t/2 fails.
      An assessment area shall hold no more than 10 rounded flaws that score no points.
    stage: welding
    variables:
      t: 母材公称厚度 | Nominal parent metal thickness | thickness
    limits:
      - { key: long-axis, item: 射线检测圆形缺陷的长径 | Long axis of a rounded flaw on a radiograph, characteristic: weld-imperfection, unit: mm, limit: ≤ t/2 }
      - { key: unscored, item: 评定区内不计点的圆形缺陷个数 | Unscored rounded flaws in an assessment area, characteristic: weld-imperfection, unit: count, limit: ≤ 10 }
  - number: F.4.2
    title: 条形缺陷的评定 | Elongated flaws
    zh: |
      气孔、夹渣、夹钨的长宽比超过 3 的，算条形缺陷。
      满足表 F.5 即合格，否则不合格。表里的 L 指一组缺陷中最长那个的长度。
    en: |
      A pore, slag inclusion or tungsten inclusion more than 3 times as long as it is wide is an elongated flaw.
      The joint passes if it meets Table F.5, and otherwise fails. L in that table is the length of the longest flaw in a group.
  - number: F.5
    title: 综合评定 | Combined evaluation
    zh: 圆形缺陷的评定区里，若圆形、条形两种缺陷都有，即不合格。
    en: A joint fails if an assessment area for rounded flaws holds both rounded and elongated flaws.
  - number: F.6
    title: 复验 | Retesting
    zh: |
      缺陷不合格就应返修。
      修好后，应以原来的检测条件复查返修处及受补焊影响的区域，所见缺陷仍应依本附录评定。
    en: |
      Unacceptable flaws shall be repaired.
      The repair and the area affected by it shall then be retested under the original conditions, and any flaws evaluated to this annex.
