chapter: B
title: 钢材和加工缺陷的修补（规范性） | Repair of defects in steel and from fabrication (normative)
clauses:
  - number: B.1
    title: 修补方法 | Methods of repair
    zh: |
      缺陷应照表 B.1 修补。
    en: |
      Defects shall be repaired as in Table B.1.
    stage: part
    unit: mm
    limits:
      - key: pit-depth
        item: 可只修磨的麻坑、划痕深度 | Depth of pits and scratches that may be ground out without welding
        characteristic: surface-damage
        limit: ≤ 1
        stage: material
      - key: lamination-depth
        item: 可清除后补焊的边缘层状裂纹深度 | Depth of edge lamination that may be removed and welded
        characteristic: other-size
        limit: ≤ 5
        stage: material
      - key: notch-depth
        item: 可只修磨的切割边缺口（崩坑）深度 | Depth of a notch or gouge in a cut edge that may be ground out without welding
        characteristic: notch
        limit: ≤ 2
      - key: arc-strike-depth
        item: 可只修磨的电弧擦伤深度 | Depth of an arc strike that may be ground out without welding
        characteristic: weld-imperfection
        limit: ≤ 0.5
        stage: welding
  - number: B.2
    title: 补焊预热 | Preheat for repairs
    zh: |
      补焊缺陷时，预热应比正常焊接高 30 °C～50 °C。
    en: |
      Preheat for welding up a defect shall be 30 °C to 50 °C above the normal preheat.
    stage: welding
    unit: °C
    limits:
      - key: extra-preheat
        item: 缺陷补焊预热温度的提高量 | Extra preheat for welding up a defect
        characteristic: preheat
        limit: 30 ~ 50
