title: 板单元矫正允许偏差 | Permitted deviations of straightened panels
clause: 9.2
stage: member
unit: mm
variables:
  S1: 尺寸 S1（简图缺失；表 8 中为板肋间距） | Dimension S1 (sketch lost; a rib spacing in Table 8) | mm
rows:
  - key: diagonal
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 对角线相对差 | Diagonal difference
    characteristic: diagonal-difference
    limit: ≤ 4.0
  - key: wall-flatness-across
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 平面度 f，横向 | Flatness f, crosswise
    characteristic: web-flatness
    limit: ≤ 2.0
  - key: wall-flatness-along
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 平面度 f，纵向 | Flatness f, lengthwise
    characteristic: web-flatness
    limit: ≤ 4.0
  - key: angular
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 角变形 δ | Angular distortion δ
    characteristic: flange-tilt
    limit: ≤ min(S1/150, 4)
  - key: edge
    group: 壁板单元、腹板单元 | Wall and web panels
    item: 板边直线度 | Straightness of the plate edge
    characteristic: straightness
    limit: ≤ 2.0
  - key: rib-squareness-first
    group: 隔板单元 | Diaphragm panels
    item: 板肋垂直度（第一次列出） | Rib squareness (first listing)
    characteristic: squareness
    limit: doubtful ≤ 2.0
  - key: diaphragm-flatness-across
    group: 隔板单元 | Diaphragm panels
    item: 平面度 f，横向 | Flatness f, crosswise
    characteristic: web-flatness
    limit: ≤ 6.0
  - key: diaphragm-flatness-along
    group: 隔板单元 | Diaphragm panels
    item: 平面度 f，纵向 | Flatness f, lengthwise
    characteristic: web-flatness
    limit: ≤ 5.0
  - key: rib-squareness
    group: 隔板单元 | Diaphragm panels
    item: 板肋垂直度 | Rib squareness
    characteristic: squareness
    limit: ≤ 2.0
  - key: rib-spacing
    group: 隔板单元 | Diaphragm panels
    item: 板肋组装间距 | Rib spacing
    characteristic: position
    limit: ≤ 2.0
errata:
  - kind: conflict
    cells: [rib-squareness-first]
    what: 隔板单元下板肋垂直度列了两次。 | Rib squareness is listed twice under diaphragm panels.
    reading: 第一行可能属于壁板、腹板单元。 | The first probably belongs to wall and web panels.
  - kind: misprint
    cells: [rib-spacing]
    what: 间距的偏差写成 ≤ 2.0，没有正负号。 | The deviation of a spacing is given as ≤ 2.0, with no sign.
    reading: 可能指 ±2.0。 | Probably ±2.0.
