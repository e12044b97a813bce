title: 冷弯薄壁型钢构件允许偏差 | Permitted deviations of cold-formed thin-walled members
clause: 12.4.5
stage: member
unit: mm
variables:
  l: 构件长度 | Member length | length
rows:
  - key: depth
    item: 截面高度 h | Section depth h
    characteristic: section-height
    limit: ±3.0
  - key: flange-width
    item: 翼缘宽度 b | Flange width b
    characteristic: section-width
    limit: +5.0 -2.0
  - key: lip-length
    item: 斜卷边或直卷边长度 a1 | Length a1 of a sloping or square lip
    characteristic: other-size
    limit: +6.0 -3.0
  - key: flange-angle
    item: 翼缘不平度 θ1 | Flange out-of-level θ1
    characteristic: flange-tilt
    unit: °
    limit: ±3
  - key: lip-angle
    item: 卷边角度 θ2 | Lip angle θ2
    characteristic: angle
    unit: °
    limit: ±5
  - key: web-hole-centreline
    item: 腹板孔中心至构件中心线 a2 | Web hole centre to member centreline, a2
    characteristic: edge-distance
    limit: ±1.0
  - key: web-hole-midlength
    item: 腹板孔中心至构件长度中心 a3 | Web hole centre to mid-length, a3
    characteristic: edge-distance
    limit: ±1.5
  - key: flange-hole-midlength
    item: 翼缘孔中心至构件长度中心 a4 | Flange hole centre to mid-length, a4
    characteristic: edge-distance
    limit: ±3.0
  - key: flange-hole-web
    item: 翼缘孔中心至腹板外缘 a5 | Flange hole centre to the outer face of the web, a5
    characteristic: edge-distance
    limit: ±3.0
  - key: web-holes-across
    item: 同组腹板孔的横向孔距 s1 | Crosswise spacing s1 of web holes in a group
    characteristic: hole-spacing
    limit: ±1.5
  - key: web-holes-along
    item: 同组腹板孔的纵向孔距 s2 | Lengthwise spacing s2 of web holes in a group
    characteristic: hole-spacing
    limit: ±1.5
  - key: end-groups
    item: 两端螺栓群中心距离 s3 | Distance s3 between the centres of the end bolt groups
    characteristic: hole-spacing
    limit: ±3.0
  - key: length
    item: 构件长度 l | Member length l
    characteristic: length
    limit:
      l ≤ 9 m: ±3.0
      l > 9 m: ±4.0
  - key: bow
    item: 构件弯曲度 c | Bow c
    characteristic: straightness
    limit: ≤ l/500
  - key: thickness
    item: 板厚度 t | Sheet thickness t
    characteristic: thickness
    words: 按所用钢带的标准 | As the standard for the strip used
errata:
  - kind: ocr
    cells: [bow]
    what: 所据文本的弯曲度作 ≤1/500，而表的单位是 mm。 | This copy gives the bow as ≤1/500, in a table whose unit is mm.
    reading: 即 l/500，构件长度的 1/500。 | It is l/500, or 1/500 of the member length.
