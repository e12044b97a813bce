chapter: 4
title: 总体要求 | General requirements
clauses:
  - number: 4.1
    title: 焊接工艺评定指导书 | Instructions for procedure qualification
    zh: |
      做焊接工艺评定时，应依照 JTG/T 3651—2022 编写评定指导书。
      编写依据有：接头形式、钢材的类型与规格、焊接方法和位置等。
    en: |
      Written instructions for welding procedure qualification shall be drawn up to JTG/T 3651—2022.
      They rest on the joint type, the type and size of steel, the welding process and position, and the like.
  - number: 4.2
    title: 质量资料 | Quality records
    zh: |
      主要材料和制造过程的检验记录、质量证明等，应完整、真实、有效，且可以追溯。
    en: |
      Inspection records, quality certificates and like papers for the main materials and for manufacture shall be complete, true, valid and traceable.
  - number: 4.3
    title: 同时执行的标准 | The other standard that applies
    zh: |
      制造应同时满足本标准和 JTG/T 3651—2022。
    en: |
      Manufacture shall meet JTG/T 3651—2022 as well as this standard.
