title: 螺栓球节点网架杆件加工允许偏差 | Permitted deviations of members for bolted ball space frames
clause: 6.8.17
stage: member
unit: mm
variables:
  L: 杆件长度（含锥头或封板） | Member length, with cones or end plates | length
rows:
  - key: length
    item: 长度 | Length
    characteristic: length
    method: 钢尺和百分表 | Steel rule and dial gauge
    limit: ±1.0
  - key: coaxiality
    item: 锥头（封板）孔与钢管轴线的同轴度 | Coaxiality of the cone or end plate hole with the tube
    characteristic: axis-offset
    method: 百分表和 V 形块 | Dial gauge and V-block
    limit: ≤ 0.5
  - key: bow
    item: 弯曲矢高 | Bow
    characteristic: straightness
    method: 拉线、吊线和钢尺 | String line, plumb line and steel rule
    limit: ≤ min(L/1500, 5.0)
  - key: end-curve
    item: 管口曲线 | Curve of the tube end
    characteristic: profile-gap
    method: 套模和游标卡尺 | Sleeve template and vernier callipers
    limit: ≤ 1.0
  - key: groove-angle
    item: 坡口角度 | Groove angle
    characteristic: groove-angle
    unit: °
    method: 焊缝量规 | Weld gauge
    limit: +5 0
