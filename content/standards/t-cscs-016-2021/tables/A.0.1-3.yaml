title: 单层钢柱外形尺寸的允许偏差 | Permitted deviations of single-storey columns
clause: A.0.1
stage: member
unit: mm
variables:
  l: 柱底面到最上一个安装孔的距离 | Distance from the base to the top erection hole | length
  l1: 柱底面到牛腿支承面的距离 | Distance from the base to the bracket seat | length
  H: 柱高 | Column height | length
  b: 翼缘宽度 | Flange width | width
rows:
  - key: top-hole
    item: 柱底面到最上一个安装孔（连接桁架或斜梁）的距离 l | Distance l from the base to the top erection hole for the truss or rafter
    characteristic: length
    method: 钢尺 | Steel rule
    limit: ±min(l/1500, 15.0)
    also:
      - key: portal
        when: 门式刚架轻型房屋 | Light portal-frame buildings
        limit: ±min(l/1500, 5.0)
  - key: bracket-height
    item: 柱底面到牛腿支承面的距离 l1 | Distance l1 from the base to the bracket seat
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±min(l1/2000, 8.0)
    also:
      - key: portal
        when: 门式刚架轻型房屋 | Light portal-frame buildings
        limit: ±min(l1/2000, 4.0)
  - key: bracket-warp
    item: 牛腿面的翘曲 Δ | Warp Δ of the bracket seat
    characteristic: flatness
    method: 拉线、直角尺和钢尺 | String line, square and steel rule
    limit: ≤ 2.0
  - key: bow
    item: 柱身弯曲矢高 | Bow of the shaft
    characteristic: straightness
    method: 拉线、直角尺和钢尺 | String line, square and steel rule
    limit: ≤ min(H/1000, 9.0)
  - key: twist-bracket
    group: 柱身扭曲 | Twist of the shaft
    item: 牛腿处 | At a bracket
    characteristic: twist
    method: 拉线、吊线和钢尺 | String line, plumb line and steel rule
    limit: ≤ 3.0
  - key: twist-other
    group: 柱身扭曲 | Twist of the shaft
    item: 其他处 | Elsewhere
    characteristic: twist
    method: 拉线、吊线和钢尺 | String line, plumb line and steel rule
    limit: ≤ 8.0
    also:
      - key: portal
        when: 门式刚架轻型房屋 | Light portal-frame buildings
        limit: ≤ 5.0
  - key: section-joint
    group: 柱截面几何尺寸 | Size of the column section
    item: 连接处 | At connections
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: section-other
    group: 柱截面几何尺寸 | Size of the column section
    item: 非连接处 | Elsewhere
    characteristic: section-height
    method: 钢尺 | Steel rule
    limit: ±4.0
  - key: flange-joint
    group: 翼缘板对腹板的垂直度 | Squareness of flange to web
    item: 连接处 | At connections
    characteristic: flange-tilt
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ 1.5
  - key: flange-other
    group: 翼缘板对腹板的垂直度 | Squareness of flange to web
    item: 其他处 | Elsewhere
    characteristic: flange-tilt
    method: 直角尺和钢尺 | Square and steel rule
    limit: ≤ min(b/100, 5.0)
    also:
      - key: portal
        when: 门式刚架轻型房屋 | Light portal-frame buildings
        limit: ≤ min(b/100, 3.0)
  - key: base-flatness
    item: 柱脚底板平面度 | Flatness of the base plate
    characteristic: flatness
    method: 1 m 直尺和塞尺 | 1 m straightedge and feeler gauge
    limit: ≤ 5.0
    also:
      - key: portal
        when: 门式刚架轻型房屋 | Light portal-frame buildings
        limit: ≤ 3.0
  - key: base-holes
    item: 柱脚螺栓孔中心到柱轴线的距离 a | Distance a from a base bolt hole centre to the column axis
    characteristic: edge-distance
    method: 钢尺 | Steel rule
    limit: ≤ 3.0
    also:
      - key: portal
        when: 门式刚架轻型房屋 | Light portal-frame buildings
        limit: ≤ 2.0
notes:
  - 门式刚架轻型房屋的柱用原表括号里的数值。括号跟在上限之后的，此处理解为只替换上限。 | Columns of light portal-frame buildings take the values that the table prints in brackets. A bracket that follows a cap is read here as replacing only the cap.
