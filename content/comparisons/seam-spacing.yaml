stagger:
  name: 翼缘与腹板拼接缝的错开距离 | Stagger of flange and web splices
  limits:
    - t-cscs-016-2021#6.9.5/h-stagger
    - t-cscs-016-2021#6.9.5/box-stagger
    - t-cscs-016-2021#6.9.11/stagger
    - t-cscs-016-2021#6.9.14/stagger
    - db32-t-5154-2025#7.1.4/wall-to-web
    - dl-t-5190-8-2019#2.4.2/stagger

h-flange-length:
  name: 焊接 H 型钢翼缘板的拼接长度 | Flange piece length in welded H-sections
  limits:
    - t-cscs-016-2021#6.9.5/h-flange-length
    - dl-t-5190-8-2019#2.4.2/flange-length

h-web-length:
  name: 焊接 H 型钢腹板的拼接长度 | Web piece length in welded H-sections
  limits:
    - t-cscs-016-2021#6.9.5/h-web-length
    - dl-t-5190-8-2019#2.4.2/web-length

h-web-width:
  name: 焊接 H 型钢腹板的拼接宽度 | Web piece width in welded H-sections
  limits:
    - t-cscs-016-2021#6.9.5/h-web-width
    - dl-t-5190-8-2019#2.4.2/web-width

rolled-length:
  name: 型钢的拼接长度 | Piece length of spliced rolled sections
  limits:
    - t-cscs-016-2021#6.9.5/rolled-length
    - dl-t-5190-8-2019#7.2.1/length

bridge-length:
  name: 桥梁板件的接料长度 | Piece length of spliced bridge plates
  limits:
    - t-cscs-016-2021#6.9.14/piece-length
    - highway-bridges-2025#6.3.1/splice-length
    - db32-t-4761-2024#8.1.1/piece-length
    - db32-t-5154-2025#7.1.4/length

bridge-width:
  name: 桥梁板件的接料宽度 | Piece width of spliced bridge plates
  limits:
    - t-cscs-016-2021#6.9.14/piece-width
    - highway-bridges-2025#6.3.1/splice-width
    - db32-t-4761-2024#8.1.1/piece-width
    - db32-t-5154-2025#7.1.4/width

hole:
  name: 拼接焊缝到孔中心的距离 | Distance from splice weld to hole centre
  limits:
    - t-cscs-016-2021#6.9.11/hole
    - t-cscs-016-2021#6.9.14/hole-distance
    - highway-bridges-2025#6.3.1/weld-to-hole
    - db32-t-4761-2024#8.1.1/seam-to-hole
    - db32-t-5154-2025#7.1.4/to-holes

junctions:
  name: 拼接焊缝 T 形交叉点的间距 | Spacing of T-junctions between splice welds
  limits:
    - t-cscs-016-2021#6.9.11/junctions
    - t-cscs-016-2021#6.9.14/junctions
    - highway-bridges-2025#6.3.1/t-junctions
    - db32-t-4761-2024#8.1.1/crossings
    - dl-t-5190-8-2019#4.2.1/junction
    - grain-oil-weldments#5.9.2/spacing

stiffener:
  name: 拼接焊缝到加劲肋的距离 | Distance from splice weld to stiffener
  limits:
    - t-cscs-016-2021#6.9.14/stiffener-distance
    - db32-t-5154-2025#7.1.4/to-stiffener
    - dl-t-5190-8-2019#7.2.4/stiffener

rib:
  name: 箱梁纵向接料焊缝到纵肋焊缝的距离 | Distance from longitudinal splice to rib weld in box girders
  limits:
    - t-cscs-016-2021#6.9.14/rib-distance
    - highway-bridges-2025#6.3.1/weld-to-rib

gusset:
  name: 节点板拼缝到其他焊缝、栓接部位的距离 | Distance from gusset splice to other welds or bolted areas
  limits:
    - t-cscs-016-2021#6.9.14/gusset-distance
    - db32-t-4761-2024#8.1.1/gusset-seam

connection:
  name: 梁柱拼接接头到节点的距离 | Distance from beam or column splice to a connection
  limits:
    - dl-t-5190-8-2019#7.2.4/connection
    - sh-3086-1998#2.6.1/splice

tube-stagger:
  name: 相邻管节纵缝的错开距离 | Stagger of longitudinal seams in adjacent tube lengths
  limits:
    - t-cscs-016-2021#6.9.5/tube-stagger
    - gy-65-2010#4.9.1/stagger
    - gy-5077-2007#5.9.1/stagger
    - dl-t-5190-8-2019#4.2.2/stagger
    - dl-t-5190-8-2019#5.3.4/stagger

tube-length:
  name: 钢管的接长长度 | Piece length of spliced tubes
  limits:
    - t-cscs-016-2021#6.9.5/tube-length
    - highway-bridges-2025#6.3.1/chord-length
    - dl-t-5190-8-2019#5.3.4/course-length

tube-seams:
  name: 直径不大于 1000 mm 钢管的纵缝道数 | Longitudinal seams in tubes up to 1000 mm in diameter
  limits:
    - gy-65-2010#4.9.1/seams
    - gy-5077-2007#5.9.1/seams

branch:
  name: 支管焊缝到主管焊缝的距离 | Distance from branch weld to main tube seam
  limits:
    - t-cscs-016-2021#6.9.5/branch-distance
    - dl-t-5190-8-2019#4.2.2/branch

plate-seams:
  name: 拼板相邻焊缝的间距 | Spacing of adjacent seams in spliced plate
  limits:
    - dl-t-5190-8-2019#2.4.2/web-seams
    - dl-t-5190-8-2019#6.2.1/seams
    - grain-oil-weldments#5.4.2/spacing

head-seams:
  name: 封头拼接焊缝的间距 | Spacing of seams in vessel heads
  limits:
    - t-cscs-016-2021#table-6.6.9-1/seam-spacing
    - dl-t-5190-8-2019#6.3.1/head-seams

runs:
  name: 多层多道焊接头的错开距离 | Stagger of stops and starts in multi-run welds
  limits:
    - t-cscs-016-2021#8.7.3/stagger
    - t-cec-137-2017#7.4.3.3/stagger
