chapter: B
title: 钢材和加工缺陷的修补 | Repair of flaws in steel and from fabrication
clauses:
  - number: B.1
    title: 修补方法 | Repair methods
    zh: 麻坑、崩坑、裂纹、电弧擦伤等缺陷应依表 B.1 修补。
    en: Pits, gouges, cracks, arc strikes and other flaws shall be repaired to Table B.1.
    stage: material
    limits:
      - { key: lamination-depth, item: 可清除后补焊的边缘层状裂纹深度 | Depth of a laminar edge crack that may be removed and welded up, characteristic: other-size, unit: mm, limit: ≤ 5 }
  - number: B.2
    title: 补焊的预热 | Preheat for weld repairs
    zh: 补焊超标缺陷时，预热应比正常预热高 30 °C～50 °C。
    en: When a flaw over the limit is repaired by welding, preheat shall be 30 °C to 50 °C above the normal preheat.
    stage: welding
    limits:
      - { key: extra-preheat, item: 缺陷补焊预热温度的提高量 | Extra preheat for welding up a flaw, characteristic: preheat, unit: °C, limit: 30 ~ 50 }
