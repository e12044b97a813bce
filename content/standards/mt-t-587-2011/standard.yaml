designation: MT/T 587-2011
name: 液压支架结构件 | Powered roof supports
title: 液压支架结构件制造技术条件 | Manufacturing technical specification for structural parts of powered supports
issuer: 国家安全生产监督管理总局 | State Administration of Work Safety
issued: 2011-04-12
effective: 2011-09-01
order: 13
field: machinery
subjects: [液压支架, 煤矿, 煤机, 综采, 顶梁, 掩护梁, 主筋, 柱窝, powered support, hydraulic support, coal mine, longwall, caving shield, 煤矿支架, 综采支架, 矿用支架, 掩护式支架, 放顶煤, chock, shield support, mining shield, powered roof support, support canopy]
scope: 煤矿液压支架结构件的下料、焊接、返修和检验。 | Cutting, welding, repair and inspection of the structural parts of powered roof supports for coal mines.
copy: 所据文本的插图和表内简图全部缺失，表 7 因此没有行名，表 10 的符号没有定义。 | All figures and table sketches are lost from the copy used, which leaves Table 7 without row labels and the symbols of Table 10 undefined.
