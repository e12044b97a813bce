designation: DB32/T 5154-2025
name: 桥梁钢塔 | Steel bridge towers
title: 桥梁钢塔制造和安装规范 | Specification for the manufacture and installation of steel bridge towers
issuer: 江苏省市场监督管理局 | Jiangsu Administration for Market Regulation
issued: 2025-07-01
effective: 2025-08-01
order: 6
field: bridges
subjects: [桥梁钢塔, 钢塔, 桥塔, 索塔, 主塔, 塔柱, 塔肢, 钢锚梁, 锚箱, bridge tower, bridge pylon, steel tower, tower leg, anchor beam, anchor box, 钢桥塔, 钢索塔, 钢主塔, 钢塔柱, 钢塔节段, 斜拉桥塔, 悬索桥塔, steel pylon]
scope: 各类桥梁钢塔的制造和安装，从材料、焊接、端面机加工到预拼装、涂装和现场安装。 | Manufacture and erection of steel bridge towers of every kind, from materials, welding and end-face machining to trial assembly, coating and site work.
copy: 所据文本缺失全部插图、表内简图和两个扭矩公式；合并单元格已被展平，部分列项的字母丢失。 | The copy used has lost all its figures, the sketches in its tables and both torque formulas. Merged cells were flattened, and some list letters are gone.
