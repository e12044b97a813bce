chapter: A
title: 外观分级视觉参考样板 | Reference samples of the appearance grades
clauses:
  - number: A
    title: 样板尚未提供 | Samples not yet provided
    zh: |
      本附录只是占位，没有要求。它预留了三种涂层体系下一般钢结构和 A～D 级的样板照片（非膨胀型无 D 级），各处都注明样板尚在制作。无防火体系一行暂借 AISC 的照片，此文本中已缺失。
    en: |
      This annex is a placeholder with no requirements. It reserves photographs of ordinary steelwork and grades A to D in the three coating systems (no D for non-intumescent), all marked as still being made. The row without fire protection borrows AISC photographs for now; they are lost from this copy.
    starts: 附录 A：外观分级
