designation: GY 5077-2007
name: 广电通信塔桅验收 | Broadcast tower acceptance
title: 广播电视微波通信铁塔及桅杆质量验收规范 | Code for acceptance of quality of steel towers and masts for radio, television and microwave communication
issuer: 国家广播电影电视总局 | State Administration of Radio, Film and Television
issued: 2007-12-25
effective: 2008-02-01
order: 9
field: towers
subjects: [广播塔, 电视塔, 微波塔, 通信塔, 通讯塔, 信号塔, 单管塔, 拉线塔, 铁塔, 塔桅, 桅杆, 纤绳, 广电, broadcast tower, television tower, TV tower, radio tower, microwave tower, telecom tower, communication tower, monopole, mast, guy, 基站塔, 发射塔, 天线塔, 手机塔, 广播电视塔, cell tower, antenna tower, telecommunication tower, 独管塔, 三管塔, guyed tower]
scope: 广播塔、电视塔、微波塔、通信塔及桅杆，从制造、检验到安装和验收。 | Radio, television, microwave and communication towers and masts, from fabrication and inspection to erection and acceptance.
copy: 所据文本的表内示意图和图 5.11.6 全部缺失，部分表格的单元格错位或被并在一起。 | The copy used has lost every sketch in its tables, and Figure 5.11.6. In some tables the cells have shifted or run together.
