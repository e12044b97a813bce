designation: DB13/T 2474-2017
name: 住宅钢桁架 | Trusses for housing
title: 钢结构住宅用桁架制造通用要求 | General requirements for the manufacture of trusses for steel-structure housing
issuer: 河北省质量技术监督局 | Hebei Provincial Bureau of Quality and Technical Supervision
issued: 2017-05-17
effective: 2017-08-01
order: 7
field: buildings
subjects: [桁架, 钢桁架, 屋架, 钢屋架, 托架, 天窗架, 住宅, 河北, truss, roof truss, housing, residential, Hebei, 住宅桁架, 角钢桁架, 角钢屋架, 平面桁架, 人字架, 房架, 通廊桁架, house truss, plane truss, angle truss]
scope: 钢结构住宅中焊接平面钢桁架的制造，不含需做疲劳计算的桁架；河北省地方标准。 | Fabrication of welded plane trusses for steel-framed housing, other than those designed for fatigue; a Hebei provincial standard.
copy: 所据文本的表内示意图全部缺失，合并单元格已被展平。原文没有英文名称，此处为译名。 | The copy used has lost all its table sketches, and merged cells were flattened. It prints no English title; this one is a translation.
