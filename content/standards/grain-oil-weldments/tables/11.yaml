title: 精度等级的选用 | Choice of tolerance class
clause: 8.2.3
stage: member
heading: 应用范围 | Application
columns:
  - { key: size, label: 尺寸公差等级 | Size class }
  - { key: form, label: 形位公差等级 | Form class }
rows:
  - key: simple
    item: 成批生产的简单结构，焊接、矫直的热变形小 | Simple structures made in batches, with little heat distortion from welding and straightening
    cells: { size: B, form: F }
  - key: complex
    item: 箱形等复杂结构，焊接、矫直的热变形大 | Complex structures such as boxes, with much heat distortion from welding and straightening
    cells: { size: C, form: G }
  - key: coarse
    item: 公差可以放宽的结构件 | Structures for which wide tolerances are acceptable
    cells: { size: D, form: H }
errata:
  - kind: lost
    what: 此文本中，每行的两个字母同在“精度等级”一栏；表上标了 mm，却没有尺寸。 | In this copy each row's two letters share one heading, and the table is marked mm though it has no dimensions.
    reading: 前一个字母用于表 8、表 9，后一个用于表 10。 | The first letter is for Table 8 and Table 9, the second for Table 10.
