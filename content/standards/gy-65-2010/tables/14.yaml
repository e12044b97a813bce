title: 制弯允许偏差 | Permitted deviations in bending
clause: 4.8.2
stage: part
unit: mm
variables:
  L: 示意图所标的长度 | Length marked in the sketch | length
  b: 角钢肢宽 | Leg width | width
  t: 角钢肢原厚度 | Original leg thickness | thickness
rows:
  - key: bend-line
    item: 曲点（线）位移 S | Shift S of the bend point or line
    characteristic: position
    limit: ≤ 2.0
  - key: plate
    group: 制弯 f | Bend deviation f
    item: 钢板 | Plate
    characteristic: profile-gap
    limit: ≤ 5 L/1000
  - key: splice-angle
    group: 制弯 f | Bend deviation f
    item: 接头角钢 | Splice angles
    characteristic: profile-gap
    limit: ≤ 1.5 L/1000
  - key: other-angle
    group: 制弯 f | Bend deviation f
    item: 非接头角钢 | Other angles
    characteristic: profile-gap
    limit:
      b ≤ 50: ≤ 7 L/1000
      50 < b ≤ 100: ≤ 5 L/1000
      100 < b ≤ 200: ≤ 3 L/1000
  - key: thinning
    item: 制弯后角钢肢最薄处的厚度 | Least leg thickness of an angle after bending
    characteristic: thickness
    limit: ≥ 70% t
notes:
  - b 是角钢的肢宽。角钢弯后，肢上最薄的地方也不得薄于原厚的 70%。 | b is the leg width. After bending, the thinnest point of an angle leg shall keep at least 70% of its original thickness.
errata:
  - kind: gap
    cells:
      - other-angle
    what: 肢宽超过 200 的非接头角钢没有限值。 | There is no limit for other angles with legs wider than 200.
  - kind: lost
    cells:
      - plate
      - splice-angle
      - other-angle
    what: 示意图缺失，看不出 L 量的是哪一段。 | The sketch is lost, so the copy does not show which length L is.
    reading: 大概是从弯折线量起的弯折段长度。 | Probably the length of the bent portion, from the bend line.
    unverified: true
