name: 建筑暴露钢结构 | Exposed steelwork
title: 建筑裸露钢结构技术标准（征求意见稿） | Technical specification for architecturally exposed structural steel (draft for comment)
issuer: 中国钢结构协会 | China Steel Construction Society
draft: true
order: 2
field: buildings
subjects: [暴露钢结构, 裸露钢结构, 外露钢结构, 清水钢结构, 外观品质, 视觉样板, AESS, exposed steel, architecturally exposed, architectural steel, appearance grade, mock-up, 外露钢构, 清水钢构, 露明钢结构, 装饰性钢结构, 建筑外露钢, feature steelwork, exposed steelwork, exposed structural steel, visible steelwork]
scope: 构件可被使用者看到、对外观有要求的建筑钢结构，从设计、制作、安装、涂装到验收。这是 2023 年的征求意见稿，尚无编号。 | Building steelwork that is in view and whose appearance matters, from design to fabrication, erection, coating and acceptance. This is a 2023 draft for comment, with no designation yet.
copy: 所据文本的插图全部缺失，合并单元格已被展平，表 7.7.3 有残缺。附录 A 和附录 B 只是占位。 | All figures are lost from the copy used, merged cells were flattened and Table 7.7.3 is damaged. Annex A and Annex B are only placeholders.
errata:
  - kind: conflict
    what: 封面标题用“裸露”，正文用“暴露”。 | The title and the body use different Chinese words for "exposed".
    reading: 两者指同一类钢结构。 | Both mean the same steelwork.
