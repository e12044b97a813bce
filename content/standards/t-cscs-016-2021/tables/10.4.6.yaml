title: 输电线路铁塔预拼装允许偏差 | Permitted deviations in trial assembly of transmission towers
clause: 10.4.6
stage: trial-assembly
unit: mm
variables:
  L: 横梁长度 | Length of the beam | length
  L3: 挂点到铁塔中心的水平距离 | Horizontal distance from attachment point to tower centre | length
  h: 横担垂直间距 | Vertical spacing of cross-arms | height
  f: 预拱值 | Precamber | mm
  L1: 铁塔根开 | Leg spacing at the base | length
rows:
  - key: beam-camber
    item: 横梁中心拱度 f | Camber f at the middle of a beam
    characteristic: camber
    limit: +L/1000 0
  - key: attachment
    item: 挂点与铁塔中心水平距离 L3 | Horizontal distance L3 from attachment point to tower centre
    characteristic: position
    limit: ±L3/1000
  - key: cross-arm-spacing
    item: 横担垂直间距 | Vertical spacing of cross-arms
    characteristic: position
    limit: ±h/500
  - key: precamber-lying
    group: 横担、地线支架的预拱 f | Precamber f of a cross-arm or earth wire support
    item: 卧式 | Assembled lying down
    characteristic: camber
    limit: +20.0 0
  - key: precamber-upright
    group: 横担、地线支架的预拱 f | Precamber f of a cross-arm or earth wire support
    item: 立式 | Assembled upright
    characteristic: camber
    limit: +20.0 -15 f/100
  - key: body-size
    item: 塔身断面尺寸 L2 | Cross-section size L2 of the tower body
    characteristic: section-width
    limit: ±5.0
  - key: gap
    item: 组装间隙 | Assembly gap
    characteristic: contact-gap
    limit: ≤ 3.0
  - key: base-spacing
    item: 铁塔根开 L1 | Leg spacing L1 at the base
    characteristic: position
    limit: ±L1/2000
notes:
  - 表中未写单位，此处按 mm。L 和 h 只在已缺失的示意图中标出，此处按所在项目命名。 | The table states no unit, and mm is assumed. L and h are shown only in the lost sketch, and are named here after their rows.
errata:
  - kind: ocr
    cells: [precamber-upright]
    what: 所据文本作“+20.0 -15 f/100”，可能被误读为 -15 mm 再加一个多余的项。 | This copy has "+20.0 -15 f/100", which can be misread as -15 mm and a stray term.
    reading: 上限 +20.0 mm，下限 -15f/100，即预拱值的 15%。 | The upper limit is +20.0 mm and the lower is -15f/100, or 15% of the precamber.
