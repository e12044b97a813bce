chapter: 1
title: 范围 | Scope
clauses:
  - number: 1
    title: 范围 | Scope
    zh: |
      本标准给出制造钢桁架的质量标准和技术要求，分为类别、材料、制造、成品质量，以及标记和储运。
      适用：钢结构住宅里的平面钢桁架，用角钢、槽钢、T 型钢、H 型钢、钢板、钢铸件等组焊而成。
      不适用：按规定要做疲劳计算的桁架。
    en: |
      The standard sets quality and technical requirements for making steel trusses: types, materials, fabrication, finished quality, marking, transport and storage.
      It applies to plane trusses in steel-framed housing, welded from angles, channels, tees, H-sections, plate, steel castings and the like.
      It does not apply to trusses for which a fatigue calculation is required.
