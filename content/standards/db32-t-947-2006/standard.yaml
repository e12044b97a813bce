designation: DB32/T 947-2006
name: 公路桥钢箱梁 | Highway bridge box girders
title: 公路桥钢箱梁制造规范 | Code for manufacture of highway bridge steel box girder
issuer: 江苏省质量技术监督局 | Jiangsu Bureau of Quality and Technical Supervision
issued: 2006-07-10
effective: 2006-10-05
order: 4
field: bridges
subjects: [钢箱梁, 箱梁, 梁段, 桥梁, 钢桥, 公路桥, 斜拉桥, 悬索桥, 板单元, U肋, U形肋, 风嘴, 锚箱, 中央扣, 江苏, box girder, bridge, highway, cable-stayed, suspension bridge, U-rib, fairing, anchor box, Jiangsu, 钢箱, 箱梁桥, 扁平钢箱梁, 钢箱加劲梁, 正交异性板, orthotropic deck]
scope: 公路桥钢箱梁梁段及其辅助设施的工厂制造和验收，以及安装时梁段之间的连接。 | Shop manufacture and acceptance of steel box girder segments for highway bridges and their ancillary items, and the joining of segments at erection.
copy: 所据文本的插图和表内简图全部缺失，合并单元格已被展平，表 8、表 11、表 14 和表 17 受影响最大。 | This copy has lost all figures and table sketches. Merged cells were flattened, worst in Table 8, Table 11, Table 14 and Table 17.
