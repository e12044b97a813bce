name: 粮油机械焊接件 | Grain and oil machinery weldments
title: 粮油加工机械通用技术条件 焊接件 | General technical requirements for grain and oil processing machinery — Weldments
order: 14
field: machinery
subjects: [粮油, 粮油机械, 粮食机械, 粮机, 榨油, 浸出设备, oil mill, grain machinery, food machinery, extraction plant, 粮油设备, 粮食设备, 面粉机, 磨粉机, 碾米机, 榨油机, 浸出器, flour mill, rice mill, oil press, grain processing, grain equipment]
scope: 粮油加工机械中壁厚超过 3 mm 的承载焊接结构（低碳钢、低合金钢、不锈钢），不含一、二类压力容器。 | Load-bearing weldments with walls over 3 mm in grain and oil processing machinery, in low-carbon, low-alloy or stainless steel; not class I or II pressure vessels.
copy: 所据文本没有封面，标准号、日期和发布机构不详，只知由商业部提出并归口。各表原无标题，表名是本站所加；英文名称为译名。插图和表内简图全部缺失，表 6、表 9、表 10 损坏较重。 | The copy used has no cover, so its designation, dates and issuer are unknown; it names only the Ministry of Commerce as proposer. Its tables are untitled, so their titles are ours, and the English title is a translation. All figures and table sketches are lost, and Table 6, Table 9 and Table 10 are badly damaged.
