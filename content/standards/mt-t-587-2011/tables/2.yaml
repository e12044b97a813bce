title: 剪切断面对板面的垂直度公差 | Squareness of sheared edges to the plate surface
clause: 4.2.2.2
stage: part
unit: mm
variables:
  δ: 板厚 | Plate thickness | thickness
rows:
  - key: squareness
    item: 剪切断面垂直度 μ | Squareness μ of a sheared edge
    characteristic: cut-squareness
    limit:
      δ ≤ 16: ≤ 0.40
      16 < δ ≤ 25: ≤ 1.00
