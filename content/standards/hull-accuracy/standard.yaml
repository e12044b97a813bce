name: 船体建造精度 | Hull construction accuracy
title: 船体建造精度标准 | Hull construction accuracy standard
ownNumbers: true
order: 15
field: ships
subjects: [船体, 船舶, 造船, 船厂, 船台, 船坞, 船板, 船用, 船壳, 船上, 船级社, 大合拢, 甲板, 舱壁, 舱口围, 舷侧, 双层底, 肋骨, 龙骨, hull, ship, shipbuilding, shipyard, shipwright, boat, slipway, dry dock, berth, strength deck, main deck, hatch coaming, double bottom, bulkhead, keel, CSQS, CCS]
scope: 船体建造中钢板、零件加工、分段装配、船台合拢和焊缝的精度，参照 CSQS 和 CCS 规范制定。多数表格分标准范围和允许极限两级。 | Accuracy of plate, parts, block assembly, berth erection and welds in hull construction, drawn up with reference to CSQS and the CCS rules. Most tables have two levels, a standard range and a permissible limit.
copy: 所据文本共 11 页，从第 2 页开始，在一句话中间中断；没有标题、发布单位和日期，插图全部缺失，部分表格严重错乱。标题、第 3 章的章名和全部条号是我们加的。 | The copy used starts at page 2 of 11 and breaks off in mid-sentence. It has no title, issuer or date, all its figures are lost, and some tables are badly garbled. The title, the name of chapter 3 and all clause numbers are ours.
