chapter: B
title: 制作安装级别参考样板 | Reference samples of the workmanship levels
clauses:
  - number: B
    title: 样板尚未提供 | Samples not yet provided
    zh: |
      本附录只是占位，没有要求。它预留了 0、1、2、3、4 级的样板和样板制作图纸，各级都注明样板尚在制作。
    en: |
      This annex is a placeholder with no requirements. It reserves samples of levels 0, 1, 2, 3 and 4, all marked as still being made, and drawings for making them.
    starts: 附录 B :制作安装
