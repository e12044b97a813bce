designation: GY 65-2010
name: 广电钢塔桅制造 | Broadcast tower fabrication
title: 广播电视钢塔桅制造技术条件 | Technical requirements for manufacturing steel towers and masts for radio and television
issuer: 国家广播电影电视总局 | State Administration of Radio, Film and Television
issued: 2010-08-04
effective: 2010-08-04
order: 8
field: towers
subjects: [广播塔, 电视塔, 微波塔, 通信塔, 通讯塔, 信号塔, 钢塔, 铁塔, 塔桅, 桅杆, 广电, broadcast tower, television tower, TV tower, radio tower, microwave tower, telecom tower, communication tower, mast, 基站塔, 发射塔, 天线塔, 手机塔, 广播电视塔, cell tower, antenna tower, telecommunication tower]
scope: 广播、电视、微波、通信用钢塔和桅杆的工厂制造、检验、包装和运输。代替 GY 65-1989。 | Shop fabrication, inspection, packing and transport of steel towers and masts for radio, television, microwave and communication. It replaces GY 65-1989.
copy: 所据文本的表内示意图和图 1 全部缺失，表格的合并单元格已被展平，表 21 丢了一个数值。 | The copy used has lost every sketch in its tables, and Figure 1. Merged cells were flattened, and Table 21 has lost a value.
