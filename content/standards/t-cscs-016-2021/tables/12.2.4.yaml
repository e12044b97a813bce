title: 泛水板、包角板、屋脊盖板及天沟的尺寸允许偏差 | Permitted deviations of flashings, corner trims, ridge caps and gutters
clause: 12.2.4
stage: member
unit: mm
rows:
  - key: trim-length
    group: 泛水板、包角板、屋脊盖板 | Flashings, corner trims and ridge caps
    item: 板长 | Length
    characteristic: length
    limit: +6.0 0
  - key: trim-width
    group: 泛水板、包角板、屋脊盖板 | Flashings, corner trims and ridge caps
    item: 折弯面宽度 | Width of a folded face
    characteristic: section-width
    limit: ±2.0
  - key: trim-angle
    group: 泛水板、包角板、屋脊盖板 | Flashings, corner trims and ridge caps
    item: 折弯面夹角 | Angle between folded faces
    characteristic: angle
    unit: °
    limit: ≤ 2.0
  - key: gutter-length
    group: 天沟 | Gutter
    item: 分段长度 | Length of a piece
    characteristic: length
    limit: ±3.0
  - key: gutter-width
    group: 天沟 | Gutter
    item: 截面宽度 | Section width
    characteristic: section-width
    limit: ±2.0
  - key: gutter-depth
    group: 天沟 | Gutter
    item: 截面高度 | Section depth
    characteristic: section-height
    limit: ±2.0
  - key: gutter-angle
    group: 天沟 | Gutter
    item: 折弯面夹角 | Angle between folded faces
    characteristic: angle
    unit: °
    limit: ≤ 2.0
