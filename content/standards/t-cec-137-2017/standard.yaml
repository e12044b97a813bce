designation: T/CEC 137-2017
name: 输电钢管塔 | Tubular transmission towers
title: 输电线路钢管塔加工技术规程 | The manufacturing code for transmission line steel tubular tower
issuer: 中国电力企业联合会 | China Electricity Council
issued: 2017-05-15
effective: 2017-08-01
order: 10
field: towers
subjects: [钢管塔, 输电, 输电塔, 铁塔, 电力塔, 高压塔, 杆塔, 横担, 根开, tubular tower, transmission, pylon, power line, cross-arm, 线路塔, 电网, 特高压, 塔材, 呼高, 挂线板, electricity tower, power tower, overhead line, crossarm, UHV]
scope: 输电线路钢管塔的厂内加工和检验，含法兰、镀锌螺栓和薄壁管焊缝的超声波检测。 | Shop fabrication and inspection of steel tubular transmission towers, with their flange plates, galvanised bolts and ultrasonic testing of thin-walled tube welds.
copy: 所据文本的插图和表内示意图全部缺失，合并单元格已被展平；表 19、表 23、表 24、表 27、表 28、表 30 和表 A.1 有单元格丢失或错位。 | The copy used has lost all its figures and table sketches, and merged cells were flattened. Cells are lost or shifted in Table 19, Table 23, Table 24, Table 27, Table 28, Table 30 and Table A.1.
