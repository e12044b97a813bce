within-group:
  name: 同组任意两孔 | Any two holes in a group
  limits:
    - t-cscs-016-2021#table-6.7.5-4/within-group
    - t-cscs-016-2021#table-6.7.8/within-group
    - t-cscs-016-2021#table-6.7.9-2/within-group.box-girder
    - t-cscs-016-2021#table-6.7.9-2/within-group.truss
    - t-cscs-016-2021#table-6.7.9-2/within-group.plate-girder
    - t-cscs-016-2021#table-6.7.9-2/within-group.box-arch
    - t-cscs-016-2021#table-A.0.3-3/within-group
    - highway-bridges-2025#table-27/within-group.box-girder
    - highway-bridges-2025#table-27/within-group.truss
    - highway-bridges-2025#table-27/within-group.plate-girder
    - highway-bridges-2025#table-27/within-group.tower
    - highway-bridges-2025#table-27/within-group.box-arch
    - db32-t-4761-2024#table-6/within-group.main
    - db32-t-5154-2025#table-6/within-group
    - db13-t-2474-2017#table-8/group-any
    - gy-65-2010#table-13/group-non-adjacent
    - gy-5077-2007#table-5.7.4/group-non-adjacent
    - t-cec-137-2017#table-9/group-any
    - sh-3086-1998#table-2.4.3/within-group

adjacent:
  name: 同组相邻两孔 | Adjacent holes in a group
  limits:
    - t-cscs-016-2021#table-6.7.8/adjacent-holes
    - t-cscs-016-2021#table-6.7.9-2/adjacent-holes.box-girder
    - t-cscs-016-2021#table-6.7.9-2/adjacent-holes.truss
    - t-cscs-016-2021#table-6.7.9-2/adjacent-holes.plate-girder
    - t-cscs-016-2021#table-6.7.9-2/adjacent-holes.box-arch
    - highway-bridges-2025#table-27/adjacent.box-girder
    - highway-bridges-2025#table-27/adjacent.truss
    - highway-bridges-2025#table-27/adjacent.plate-girder
    - highway-bridges-2025#table-27/adjacent.tower
    - highway-bridges-2025#table-27/adjacent.box-arch
    - db32-t-947-2006#table-7/adjacent
    - db32-t-4761-2024#table-6/adjacent.main
    - db32-t-5154-2025#table-6/adjacent
    - db13-t-2474-2017#table-8/group-adjacent
    - gy-65-2010#table-13/group-adjacent
    - gy-5077-2007#table-5.7.4/group-adjacent
    - t-cec-137-2017#table-9/group-adjacent

between-groups:
  name: 相邻两组的孔之间 | Between holes of adjacent groups
  limits:
    - t-cscs-016-2021#table-6.7.5-4/between-groups
    - t-cscs-016-2021#table-6.7.8/adjacent-groups
    - t-cscs-016-2021#table-A.0.3-3/between-groups
    - db13-t-2474-2017#table-8/adjacent-groups
    - gy-65-2010#table-13/adjacent-groups
    - gy-5077-2007#table-5.7.4/adjacent-groups
    - t-cec-137-2017#table-9/adjacent-groups
    - sh-3086-1998#2.4.3/between-groups

distant-groups:
  name: 不相邻两组的孔之间 | Between holes of non-adjacent groups
  limits:
    - t-cscs-016-2021#table-6.7.8/distant-groups
    - gy-65-2010#table-13/non-adjacent-groups
    - gy-5077-2007#table-5.7.4/non-adjacent-groups
    - t-cec-137-2017#table-9/other-groups

rows:
  name: 孔的排间距 | Between rows of holes
  limits:
    - t-cscs-016-2021#table-6.7.8/row-spacing
    - gy-65-2010#table-13/row-spacing
    - gy-5077-2007#table-5.7.4/row-spacing
    - t-cec-137-2017#table-9/row-spacing

group-centres-truss:
  name: 相邻孔群中心距，钢桁梁 | Centres of adjacent groups, truss girder
  limits:
    - t-cscs-016-2021#table-6.7.9-2/adjacent-groups.truss
    - highway-bridges-2025#table-27/adjacent-groups.truss
    - db32-t-4761-2024#table-6/adjacent-groups.main

group-centres-plate-girder:
  name: 相邻孔群中心距，钢板梁 | Centres of adjacent groups, plate girder
  limits:
    - t-cscs-016-2021#table-6.7.9-2/adjacent-groups.plate-girder
    - highway-bridges-2025#table-27/adjacent-groups.plate-girder

group-centres-tower:
  name: 相邻孔群中心距，桥塔 | Centres of adjacent groups, bridge tower
  limits:
    - highway-bridges-2025#table-27/adjacent-groups.tower
    - db32-t-5154-2025#table-6/adjacent-groups

group-centres-arch:
  name: 相邻孔群中心距，钢箱拱 | Centres of adjacent groups, box arch
  limits:
    - t-cscs-016-2021#table-6.7.9-2/adjacent-groups.box-arch
    - highway-bridges-2025#table-27/adjacent-groups.box-arch

end-groups-truss:
  name: 两端孔群中心距，钢桁梁 | Centres of end groups, truss girder
  limits:
    - t-cscs-016-2021#table-6.7.9-2/end-groups.truss
    - highway-bridges-2025#table-27/end-groups.truss
    - db32-t-4761-2024#table-6/end-groups.main

end-groups-box-girder:
  name: 两端孔群中心距，钢箱梁 | Centres of end groups, box girder
  limits:
    - t-cscs-016-2021#table-6.7.9-2/end-groups.box-girder
    - highway-bridges-2025#table-27/end-groups.box-girder
    - db32-t-947-2006#table-7/end-groups

end-groups-bearing:
  name: 两端孔群中心距，钢板梁支座处 | Centres of end groups, plate girder bearings
  limits:
    - t-cscs-016-2021#table-6.7.9-2/end-groups.plate-girder
    - highway-bridges-2025#table-27/end-groups.plate-girder.bearing

end-groups-tower:
  name: 两端孔群中心距，桥塔 | Centres of end groups, bridge tower
  limits:
    - highway-bridges-2025#table-27/end-groups.tower
    - db32-t-5154-2025#table-6/end-groups

end-groups-arch:
  name: 两端孔群中心距，钢箱拱 | Centres of end groups, box arch
  limits:
    - t-cscs-016-2021#table-6.7.9-2/end-groups.box-arch
    - highway-bridges-2025#table-27/end-groups.box-arch

adjacent-secondary:
  name: 相邻两孔，桥梁次要构件 | Adjacent holes, secondary bridge member
  limits:
    - t-cscs-016-2021#table-6.7.9-2/adjacent-holes.secondary
    - highway-bridges-2025#table-27/adjacent.other
    - db32-t-4761-2024#table-6/adjacent.secondary

within-group-secondary:
  name: 同组任意两孔，桥梁次要构件 | Any two holes in a group, secondary bridge member
  limits:
    - t-cscs-016-2021#table-6.7.9-2/within-group.secondary
    - highway-bridges-2025#table-27/within-group.other
    - db32-t-4761-2024#table-6/within-group.secondary

group-centres-secondary:
  name: 相邻孔群中心距，桥梁次要构件 | Centres of adjacent groups, secondary bridge member
  limits:
    - t-cscs-016-2021#table-6.7.9-2/adjacent-groups.secondary
    - highway-bridges-2025#table-27/adjacent-groups.other
    - db32-t-4761-2024#table-6/adjacent-groups.secondary

end-groups-secondary:
  name: 两端孔群中心距，桥梁次要构件 | Centres of end groups, secondary bridge member
  limits:
    - t-cscs-016-2021#table-6.7.9-2/end-groups.secondary
    - highway-bridges-2025#table-27/end-groups.other
    - db32-t-4761-2024#table-6/end-groups.secondary

adjacent-ancillary:
  name: 相邻两孔，桥梁附属结构 | Adjacent holes, ancillary bridge steelwork
  limits:
    - t-cscs-016-2021#table-6.7.9-2/adjacent-holes.secondary.ancillary
    - db32-t-4761-2024#table-6/adjacent.secondary.ancillary

within-group-ancillary:
  name: 同组任意两孔，桥梁附属结构 | Any two holes in a group, ancillary bridge steelwork
  limits:
    - t-cscs-016-2021#table-6.7.9-2/within-group.secondary.ancillary
    - db32-t-4761-2024#table-6/within-group.secondary.ancillary

group-centres-ancillary:
  name: 相邻孔群中心距，桥梁附属结构 | Centres of adjacent groups, ancillary bridge steelwork
  limits:
    - t-cscs-016-2021#table-6.7.9-2/adjacent-groups.secondary.ancillary
    - db32-t-4761-2024#table-6/adjacent-groups.secondary.ancillary

faces:
  name: 桥梁构件两面孔群的错位 | Offset of groups on two faces of a bridge member
  limits:
    - t-cscs-016-2021#table-6.7.9-2/face-offset.truss
    - t-cscs-016-2021#table-6.7.9-2/face-offset.box-arch
    - highway-bridges-2025#table-27/faces.truss
    - highway-bridges-2025#table-27/faces.tower
    - highway-bridges-2025#table-27/faces.box-arch

flange-circle:
  name: 连接法兰的螺栓孔中心圆 | Bolt circle of a connecting flange
  limits:
    - t-cscs-016-2021#table-6.6.8-3/bolt-circle
    - t-cscs-016-2021#table-6.6.8-4/bolt-circle
    - gy-65-2010#table-13/bolt-circle
    - gy-5077-2007#table-5.7.4/bolt-circle
    - t-cec-137-2017#table-9/flange-circle
    - t-cec-137-2017#table-A.6/bolt-circle
    - t-cec-137-2017#table-A.7/bolt-circle

flange-adjacent:
  name: 连接法兰的相邻两孔 | Adjacent holes in a connecting flange
  limits:
    - t-cscs-016-2021#table-6.6.8-3/hole-spacing
    - t-cscs-016-2021#table-6.6.8-4/hole-spacing
    - t-cec-137-2017#table-9/flange-spacing
    - t-cec-137-2017#table-A.6/chord-adjacent
    - dl-t-5190-8-2019#table-4.3.4/adjacent
    - dl-t-5190-8-2019#table-5.5.4/adjacent-holes

flange-any:
  name: 连接法兰的任意两孔 | Any two holes in a connecting flange
  limits:
    - t-cec-137-2017#table-A.6/chord-any
    - dl-t-5190-8-2019#table-4.3.4/any
    - dl-t-5190-8-2019#table-5.5.4/any-holes

base-circle:
  name: 地脚法兰的螺栓孔中心圆 | Bolt circle of a base flange
  limits:
    - t-cscs-016-2021#table-6.6.8-4/base-bolt-circle
    - t-cec-137-2017#table-9/base-circle
    - t-cec-137-2017#table-A.7/base-circle

base-adjacent:
  name: 地脚法兰的相邻两孔 | Adjacent holes in a base flange
  limits:
    - t-cscs-016-2021#table-6.6.8-4/base-hole-spacing
    - t-cec-137-2017#table-9/base-spacing
    - t-cec-137-2017#table-A.7/base-chord

stair:
  name: 钢梯安装孔 | Fixing holes of a stair or ladder
  limits:
    - t-cscs-016-2021#table-A.0.1-11/stair-holes
    - gy-65-2010#table-23/ladder-holes
    - gy-5077-2007#table-5.12.3/ladder-holes

matching-flanges:
  name: 构件各法兰盘的对应孔 | Matching holes in a member's flanges
  limits:
    - gy-65-2010#table-21/matching-holes
    - gy-5077-2007#table-5.12.1/matching-holes

gussets:
  name: 构件上各节点板的孔组之间 | Between hole groups in a member's gussets
  limits:
    - gy-65-2010#table-21/gusset-groups
    - gy-5077-2007#table-5.12.1/gusset-groups
