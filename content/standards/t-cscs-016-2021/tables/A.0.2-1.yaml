title: 钢箱梁节段成品尺寸的允许偏差 | Permitted deviations of finished steel box girder segments
clause: A.0.2
stage: member
unit: mm
variables:
  L: 梁长 | Segment length | length
  S1: 横向平面度图例中的 S1（图例缺失） | S1 in the lost sketch for crosswise flatness | mm
  S2: 纵向平面度图例中的 S2（图例缺失） | S2 in the lost sketch for lengthwise flatness | mm
rows:
  - key: length
    item: 梁长 L | Segment length L
    characteristic: length
    method: 钢盘尺，从两端的检查线量起 | Steel tape, from the check lines at the two ends
    limit: ±2.0
  - key: depth-centre
    group: 梁高 | Girder depth
    item: 梁段中心处 H | H at the centre
    characteristic: section-height
    method: 钢尺，在两端口从底部量起 | Steel rule, from the bottom at both ends
    limit: lost
  - key: depth-sides
    group: 梁高 | Girder depth
    item: 边高 H1、H2 | H1 and H2 at the sides
    characteristic: section-height
    method: 钢尺，在两端口从底部量起 | Steel rule, from the bottom at both ends
    limit: lost
  - key: web-spacing
    item: 腹板中心距 | Centre spacing of webs
    characteristic: position
    method: 钢尺，在两端量 | Steel rule, at both ends
    limit: ±4.0
  - key: width
    item: 梁宽 | Girder width
    characteristic: section-width
    limit: not-given
  - key: end-diagonal
    group: 端口尺寸 | End opening
    item: 对角线差 | Diagonal difference
    characteristic: diagonal-difference
    method: 钢尺 | Steel rule
    limit: ≤ 6.0
  - key: end-centres
    group: 端口尺寸 | End opening
    item: 顶板与底板中心重合度 | Alignment of the centres of deck and bottom plates
    characteristic: axis-offset
    method: 吊线、直尺 | Plumb line and straightedge
    limit: ≤ 2.0
  - key: hanger-2-lanes
    group: 吊点位置 | Position of hanger points
    item: 横向中心距 S1，2 车道 | Crosswise spacing S1, 2 lanes
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±2.5
  - key: hanger-4-lanes
    group: 吊点位置 | Position of hanger points
    item: 横向中心距 S1，4 车道 | Crosswise spacing S1, 4 lanes
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±3.0
  - key: hanger-6-lanes
    group: 吊点位置 | Position of hanger points
    item: 横向中心距 S1，6 车道 | Crosswise spacing S1, 6 lanes
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±4.0
  - key: hanger-8-lanes
    group: 吊点位置 | Position of hanger points
    item: 横向中心距 S1，8 车道 | Crosswise spacing S1, 8 lanes
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±5.0
  - key: hanger-long
    group: 吊点位置 | Position of hanger points
    item: 纵向中心距 S2 | Lengthwise spacing S2
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±2.0
  - key: hanger-stagger
    group: 吊点位置 | Position of hanger points
    item: 两吊点纵向错位 Δ | Lengthwise offset Δ between two points
    characteristic: position
    method: 钢尺 | Steel rule
    limit: ±2.0
  - key: hanger-level
    group: 吊点位置 | Position of hanger points
    item: 相对高差 | Difference in level
    characteristic: level
    method: 钢尺 | Steel rule
    limit: ≤ 5.0
  - key: corner-level
    group: 顶板 | Deck plate
    item: 四角（A、B、C、D）水平 | Level of the four corners A, B, C and D
    characteristic: level
    method: 水准仪和直尺 | Level and straightedge
    limit: ±6.0
  - key: half-diagonal
    group: 顶板 | Deck plate
    item: 1/2 对角线差（L1 与 L2、L3 与 L4） | Diagonal difference of each 1/2 (L1 and L2; L3 and L4)
    characteristic: diagonal-difference
    method: 钢尺 | Steel rule
    limit: ≤ 8.0
  - key: flatness-cross
    group: 板面平面度 f | Plate flatness f
    item: 横向 | Crosswise
    characteristic: web-flatness
    method: 直尺和塞尺 | Straightedge and feeler gauge
    limit: ≤ S1/250
  - key: flatness-long
    group: 板面平面度 f | Plate flatness f
    item: 纵向 | Lengthwise
    characteristic: web-flatness
    method: 直尺和塞尺 | Straightedge and feeler gauge
    limit: ≤ S2/500
  - key: crossfall
    item: 桥面横坡 | Deck crossfall
    characteristic: level
    unit: '%'
    method: 水准仪或直尺 | Level or straightedge
    limit: +0.2 -0.1
  - key: sweep
    item: 旁弯 f | Sweep f
    characteristic: sweep
    method: 拉线和直尺 | String line and straightedge
    limit: ≤ min(L/2000, 5.0)
notes:
  - 梁宽可不严格要求，工艺合理就应能达到较高的精度。表注提到国外规范取 ±(4 + B/2)，B 是梁宽，但没有说明 B 的单位。 | The girder width need not be held strictly, as a sound process should give good accuracy. The note mentions that foreign codes use ±(4 + B/2), where B is the width, but gives no unit for B.
errata:
  - kind: lost
    cells: [depth-centre, depth-sides]
    what: 所据文本中梁高的两行都没有数值。 | In this copy neither row for depth has a value.
    reading: 可能是 ±2.0，与上一行的梁长共用一格。 | Probably ±2.0, in a cell merged with the length above.
  - kind: lost
    cells: [flatness-cross, flatness-long]
    what: 平面度所用的 S1、S2 只在已缺失的图例中定义；表中吊点间距也用了这两个字母。 | The S1 and S2 used for flatness are defined only in a lost sketch. The table uses the same letters for hanger spacing.
    reading: 可能分别是纵肋间距和横肋（横隔板）间距，不是吊点间距。 | Probably the spacing of longitudinal ribs and of cross ribs or diaphragms respectively, not of hangers.
    unverified: true
