designation: SH 3086-1998
name: 石化管式炉 | Petrochemical tubular heaters
title: 石油化工管式炉钢结构工程及部件安装技术条件 | Technical specification for steel structure engineering and parts installation of petrochemical tubular heaters
issuer: 中国石油化工总公司 | China Petrochemical Corporation
issued: 1998-07-08
effective: 1998-12-01
order: 12
field: plant
subjects: [管式炉, 加热炉, 圆筒炉, 炉管, 炉衬, 石油化工, 石化, 炼油, tubular heater, fired heater, heater tube, petrochemical, refinery, 管式加热炉, 箱式炉, 方箱炉, 常压炉, 减压炉, 裂解炉, 炼厂, 辐射室, 对流室, process heater, radiant section, convection section, refinery furnace]
scope: 石油化工管式炉钢结构的制造和安装，以及炉管、炉衬支承件和配件的安装。 | Fabrication and erection of the steelwork of petrochemical tubular heaters, and installation of their tubes, lining supports and fittings.
copy: 所据文本的插图全部缺失，条文中的尺寸代号无图可查；表格的合并单元格已被展平。 | All figures are lost in the copy used, so the dimension letters in the clauses have no sketch. Merged table cells were flattened.
