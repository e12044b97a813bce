chapter: 6
title: 铬镍奥氏体不锈钢的手工电弧焊前准备 | Preparing austenitic chromium-nickel stainless steel for shielded metal arc welding
clauses:
  - number: 6.1
    title: 接头与坡口 | Joints and grooves
    zh: |
      接头的型式和坡口尺寸应按表 6。此文本缺该表的接头简图。
    en: |
      Joint types and groove sizes shall follow Table 6, whose joint sketches are lost from this copy.
  - number: 6.2
    title: 坡口制备 | Groove preparation
    zh: |
      坡口可用机械加工、等离子切割、碳弧气刨等方法开出，由此产生的毛刺等应除去。
      坡口两侧 20 mm～30 mm 以内必须清净。
    en: |
      Grooves may be machined, plasma cut, air carbon arc gouged or the like, but the resulting burrs shall be removed.
      A width of 20 mm to 30 mm on both sides must be cleaned.
    stage: fit-up
    unit: mm
    limits:
      - key: cleaned-width
        item: 不锈钢坡口两侧的清理宽度 | Width cleaned beside a stainless steel groove
        characteristic: process
        limit: 20 ~ 30
  - number: 6.3
    title: 保护表面 | Protecting the surface
    zh: |
      焊缝两旁应涂适当宽度的防飞溅剂。
      搬运、开坡口、定位焊，都不允许伤到不锈钢表面。
    en: |
      Anti-spatter compound shall be applied over a suitable width on both sides of the weld.
      Damage to the stainless surface in handling, groove preparation or tacking is not allowed.
  - number: 6.4
    title: 定位焊 | Tack welding
    zh: |
      定位焊应遵守 5.9.5 至 5.9.12。
    en: |
      Tack welding shall follow 5.9.5 to 5.9.12.
  - number: 6.5
    title: 定位焊缝尺寸 | Size of tack welds
    zh: |
      不锈钢的定位焊缝尺寸从表 7 选。
    en: |
      Tack sizes for stainless steel are chosen from Table 7.
