title: 钢塔构件矫正的允许偏差 | Permitted deviations of straightened tower members
clause: 6.7.6
stage: member
unit: mm
variables:
  S: 隔板间距 | Diaphragm spacing | length
  W: 纵肋间距 | Longitudinal rib spacing | width
rows:
  - key: wall-longitudinal
    group: 壁板平面度 Δ | Wall flatness Δ
    item: 纵向 | Lengthwise
    characteristic: web-flatness
    limit: ≤ S/500
  - key: wall-transverse
    group: 壁板平面度 Δ | Wall flatness Δ
    item: 横向 | Crosswise
    characteristic: web-flatness
    limit: ≤ W/300
  - key: diaphragm-bow
    item: 横隔板弯曲度 f | Bow f of a transverse diaphragm
    characteristic: web-flatness
    limit: ≤ 2
