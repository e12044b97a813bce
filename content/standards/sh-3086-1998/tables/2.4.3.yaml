title: 同组任意两孔间距的允许偏差 | Permitted deviation between any two holes of one group
clause: 2.4.3
stage: part
unit: mm
variables:
  L: 孔间距 | Hole spacing | length
rows:
  - key: within-group
    item: 同组任意两孔的间距 | Distance between any two holes of one group
    characteristic: hole-spacing
    limit:
      L ≤ 500: ±1.5
      500 < L ≤ 1200: ±2.0
      1200 < L ≤ 3000: ±3.0
      L > 3000: ±5.0
notes:
  - 一个构件上，用来连接同一端管板、中间管架或弯头箱的孔算一组。 | On one member, the holes that connect the same end tube sheet, intermediate tube support or header box form a group.
  - 一个构件上连续排列的孔，总长超过 4 m 的，每 4 m 算一组。 | Where a continuous run of holes on one member is longer than 4 m, each 4 m is a group.
