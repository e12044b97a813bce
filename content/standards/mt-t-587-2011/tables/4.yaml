title: 板材零件的直线度、平面度公差 | Straightness and flatness of plate parts
clause: 4.2.2.3.3
stage: part
unit: mm
variables:
  δ: 板厚 | Plate thickness | thickness
  L: 被测面长度 | Length of the measured face | length
rows:
  - key: straightness
    item: 直线度 t1 | Straightness t1
    characteristic: straightness
    limit:
      δ ≤ 20 and L ≤ 1000: ≤ 1.5
      δ ≤ 20 and L > 1000: ≤ min(1.5 L/1000, 5.0)
      δ > 20 and L ≤ 1000: ≤ 1.0
      δ > 20 and L > 1000: ≤ min(L/1000, 5.0)
  - key: flatness
    group: 平面度 t2 | Flatness t2
    item: 长度 ≤ 1000 mm | Length up to 1000 mm
    characteristic: flatness
    limit:
      δ ≤ 20: ≤ 1.5
      δ > 20: ≤ 1.0
  - key: flatness-overall
    group: 平面度 t2 | Flatness t2
    item: 全长 | Whole length
    characteristic: flatness
    limit:
      δ ≤ 20: ≤ 6
      δ > 20: ≤ 5
errata:
  - kind: misprint
    what: 表头把长度写成“被侧面”的长度。 | The heading for L has a wrong character, "side" for "measured".
    reading: 应为“被测面”。 | The length of the measured face.
