title: 锚箱单元矫正允许偏差 | Permitted deviations of straightened anchor box units
clause: 9.3
stage: member
unit: mm
rows:
  - key: web-spacing
    item: 腹板间距 S | Web spacing S
    characteristic: position
    limit: ±1.0
  - key: squareness
    item: 锚拉板对承压板的垂直度 | Squareness of anchor tie plate to bearing plate
    characteristic: squareness
    limit: ≤ 2.0
