chapter: F
title: 焊接接头射线探伤质量要求（规范性） | Quality requirements in radiographic testing of welded joints (normative)
clauses:
  - number: F.1
    title: 通则 | General
    zh: |
      射线探伤的方法和结果，应同时满足 GB 3323 和本附录。
    en: |
      The method and results of radiographic testing shall meet both GB 3323 and this annex.
    errata:
      - kind: xref
        what: 所引 GB 3323 不在第 2 章的清单里。 | GB 3323 is not listed in chapter 2.
        reading: 参照 8.7.3，指 GB/T 3323.1—2019。 | GB/T 3323.1—2019, as in 8.7.3.
  - number: F.2
    title: 焊接接头质量要求 | Quality of joints
    zh: |
      对接接头里不应有裂纹、未熔合或未焊透。圆形、条形缺陷应满足 F.3 和 F.4。
    en: |
      A butt joint shall contain no cracks, lack of fusion or incomplete penetration. Round and elongated flaws shall meet F.3 and F.4.
    stage: welding
    limits:
      - key: planar
        item: 对接接头内的裂纹、未熔合、未焊透 | Cracks, lack of fusion and incomplete penetration in a butt joint
        characteristic: weld-imperfection
        limit: none
    errata:
      - kind: xref
        what: 两类缺陷被引向 F.3 和 F.4，但 F.3 只定义评定厚度。 | The two kinds of flaw are referred to F.3 and F.4, but F.3 only defines the assessment thickness.
        reading: 可能指 F.4.1 和 F.4.2。 | Probably F.4.1 and F.4.2.
  - number: F.3
    title: 评定厚度 | Assessment thickness
    zh: |
      评定厚度 t 取母材公称厚度。
    en: |
      The assessment thickness t is the nominal thickness of the parent metal.
  - section: F.4
    title: 缺陷的评定 | Assessing flaws
  - number: F.4.1
    title: 圆形缺陷评定 | Round flaws
    zh: |
      圆形缺陷指长宽比不超过 3 的气孔、夹渣、夹钨。形状可为圆、椭圆、锥形或带尾巴等不规则形；量尺寸应连尾巴一起量。
      - 在评定区内评定，区的大小见表 F.1；评定区应取缺陷最重的地方。
      - 缺陷应照表 F.2 折成点数；表 F.3 所列的小缺陷不计点。
      - 碰到评定区边线的缺陷，应算在区内计点。
      - 因材质、结构等原因，返修可能有害的接头，合同各方商定后，各级可多放 1～2 点。
      - 满足表 F.4 的合格，不满足的不合格。
      - 长径超过 t/2 的不合格。
      - 不计点的圆形缺陷，一个评定区里不应超过 10 个。
    en: |
      A round flaw is a pore, slag inclusion or tungsten inclusion whose length is no more than 3 times its width. It may be circular, oval, conical, tailed or otherwise irregular; a tail shall be included in its size.
      - Round flaws are assessed in a field whose size is in Table F.1. The field shall be placed where flaws are worst.
      - Flaws shall be converted to points by Table F.2. The small flaws of Table F.3 score none.
      - A flaw that touches the edge of the field shall be counted in it.
      - Where repair could do harm, because of the material, the structure or the like, the parties to the contract may agree to allow 1 to 2 more points in each class.
      - A joint passes if it meets Table F.4, and otherwise fails.
      - A round flaw longer than t/2 fails.
      - A field shall hold no more than 10 round flaws that score no points.
    stage: welding
    unit: mm
    variables:
      t: 评定厚度 | Assessment thickness | thickness
    limits:
      - key: size
        item: 圆形缺陷长径 | Major diameter of a round flaw
        characteristic: weld-imperfection
        limit: ≤ t/2
      - key: unscored
        item: 评定区内不计点的圆形缺陷数 | Unscored round flaws in a field
        characteristic: weld-imperfection
        limit: ≤ 10
        unit: count
  - number: F.4.2
    title: 条形缺陷的评定 | Elongated flaws
    zh: |
      气孔、夹渣或夹钨的长宽比超过 3，就是条形缺陷。
      满足表 F.5 的合格，不满足的不合格。表里的 L 取一组缺陷中最长一条的长度。
    en: |
      An elongated flaw is a pore, slag inclusion or tungsten inclusion whose length is more than 3 times its width.
      A joint passes if it meets Table F.5, and otherwise fails. In the table, L is the length of the longest flaw in the group.
  - number: F.5
    title: 综合评定 | Combined assessment
    zh: |
      圆形缺陷的评定区里若还有条形缺陷，即不合格。
    en: |
      A joint fails if the assessment field for round flaws holds both round and elongated flaws.
  - number: F.6
    title: 不合格处置 | Failed joints
    zh: |
      不合格的缺陷应返修。
      修好后，返修处和补焊影响到的区域应照原条件再探，所见缺陷应依本附录评定。
    en: |
      Unacceptable flaws shall be repaired.
      The repair and the area affected by it shall then be retested under the original conditions, and any flaw assessed under this annex.
