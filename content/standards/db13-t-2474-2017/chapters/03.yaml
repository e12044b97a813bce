chapter: 3
title: 类别 | Types
clauses:
  - number: 3.1
    title: 钢屋架 | Roof trusses
    zh: |
      外形有梯形、三角形、平行弦和折线形。
      用角钢、槽钢、T 型钢、H 型钢、钢板、钢铸件等组焊。
    en: |
      These are trapezoidal, triangular, parallel-chord or polygonal.
      They are welded from angles, channels, tees, H-sections, plate, steel castings and the like.
  - number: 3.2
    title: 其他形式钢桁架 | Other trusses
    zh: |
      指钢托架、天窗架和通廊桁架，用角钢、槽钢、T 型钢、H 型钢、钢板、钢铸件等组焊。
      它们同钢屋架合称钢桁架。
    en: |
      These are carrier trusses, skylight frames and gallery trusses, welded from angles, channels, tees, H-sections, plate, steel castings and the like.
      Together with roof trusses they are called steel trusses.
