designation: DL/T 5190.8-2019
name: 电厂加工配制 | Power plant prefabrication
title: 电力建设施工技术规范 第8部分：加工配制 | Technical specification for thermal power erection and construction, Part 8, processing and prefabrication
issuer: 国家能源局 | National Energy Administration
issued: 2019-06-04
effective: 2019-10-01
order: 11
field: plant
subjects: [电厂, 火电, 电力建设, 常规岛, 加工配制, 烟风道, 烟道, 风道, 汽水管道, 落煤仓, 煤斗, 补偿器, 膨胀节, 支吊架, 弯管, 虾米弯, 储罐, 常压容器, 垫铁, power plant, power station, flue, duct, ductwork, coal bunker, expansion joint, pipe support, hanger, pipe bend, storage tank, atmospheric vessel, 发电厂, 热电厂, 电建, 火力发电, 烟风管道, 六道, 原煤仓, 虾米腰, thermal power, conventional island, coal hopper, steam piping, mitred bend]
scope: 火电厂和核电常规岛安装工程中的加工配制：烟风和物料管道、汽水管道、常压容器与储罐、金属构件、垫铁和地脚螺栓。 | Prefabrication for the erection of thermal power plants and the conventional islands of nuclear plants, covering ducts, steam and water piping, atmospheric vessels and tanks, steel members, packers and anchor bolts.
copy: 所据文本的插图全部缺失，表 2.4.6 少了两个数值，表 2.5.11 有残缺。前言和条文说明封面留有占位符，可能是出版前的稿本。 | All figures are lost from the copy used, Table 2.4.6 lacks two values and Table 2.5.11 is damaged. Placeholders remain in the foreword and on the commentary's cover, so it may be a pre-publication text.
