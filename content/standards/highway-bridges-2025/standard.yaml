name: 公路钢桥 | Highway steel bridges
title: 公路钢结构桥梁制造技术规范 | Technical specification for manufacture of highway steel structure bridge
issued: 2025-09-15
effective: 2025-10-15
order: 3
field: bridges
subjects: [桥梁, 钢桥, 公路桥, 钢箱梁, 箱梁, 钢桁梁, 钢板梁, 钢塔, 桥塔, 钢管拱, 钢箱拱, 钢锚梁, 钢锚箱, 桥面板, 正交异性, U肋, U形肋, 板单元, bridge, highway, box girder, plate girder, truss girder, bridge tower, arch, orthotropic deck, U-rib, 高速公路, 大桥, 桁架桥, 拱桥, 斜拉桥, 悬索桥, 高架桥, 立交桥, 跨线桥, 索塔, 拱肋, 钢槽梁, viaduct, flyover, overpass, cable-stayed]
scope: 各等级公路上钢结构桥梁的制造，包括材料、制作、拼装和涂装。 | Manufacture of steel bridges for highways of every class, covering materials, fabrication, assembly and coating.
copy: 所据文本的封面缺少标准编号和发布机构，前言载明由山东省交通运输厅提出。插图和表内简图全部缺失，合并单元格已被展平。 | The cover of this copy lacks the designation and the issuer; the foreword names the Shandong Department of Transport as proposer. All figures and table sketches are lost, and merged cells were flattened.
