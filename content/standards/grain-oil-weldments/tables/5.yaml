title: 碳钢及低合金钢的定位焊缝尺寸 | Tack welds in carbon and low-alloy steel
clause: 5.9.9
stage: fit-up
unit: mm
variables:
  t: 焊件厚度 | Workpiece thickness | thickness
rows:
  - key: thickness
    item: 定位焊缝厚度 | Tack thickness
    characteristic: tack-weld
    limit:
      t ≤ 4: ≤ 4
      4 < t ≤ 12: 3 ~ 6
      t > 12: '> 6'
  - key: length
    item: 定位焊缝长度 | Tack length
    characteristic: tack-weld
    limit:
      t ≤ 4: 10 ~ 15
      4 < t ≤ 12: 15 ~ 20
      t > 12: 20 ~ 30
  - key: spacing
    item: 定位焊缝间距 | Tack spacing
    characteristic: tack-weld
    limit:
      t ≤ 4: 50 ~ 100
      4 < t ≤ 12: 100 ~ 200
      t > 12: 100 ~ 300
