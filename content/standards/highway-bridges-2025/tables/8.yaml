title: 钢管零件加工允许偏差 | Permitted deviations of worked tubes
clause: 6.7.1
stage: part
unit: mm
variables:
  L: 钢管长度 | Tube length | length
  d: 钢管直径 | Tube diameter | diameter
rows:
  - key: straightness
    item: 钢管纵向直线度 f | Lengthwise straightness f of a tube
    characteristic: straightness
    limit: ≤ min(L/1000, 10)
  - key: ovality
    item: 钢管椭圆度 δ | Ovality δ of a tube
    characteristic: roundness
    limit: ≤ 3 d/1000
  - key: end-flatness
    item: 端面平面度 Δ | Flatness Δ of the end face
    characteristic: flatness
    limit: ≤ min(d/500, 3)
notes:
  - 原表以比值 f/L、δ/d、Δ/d 给出限值；标注这些字母的简图已缺失。 | The table gives the limits as the ratios f/L, δ/d and Δ/d. The sketches that showed these letters are lost.
