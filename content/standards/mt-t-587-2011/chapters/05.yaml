chapter: 5
title: 返修 | Repair
clauses:
  - number: 5.1
    title: 气孔 | Porosity
    zh: |
      孤立的一个气孔可直接补焊。100 mm 内有 3 个以上的，应去掉原焊缝重焊。
    en: |
      A single pore may be welded over directly. With 3 or more in 100 mm, the weld shall be removed and remade.
    errata:
      - kind: gap
        what: 有两个气孔时怎么办，没有规定。 | The case of two pores is not covered.
  - number: 5.2
    title: 夹渣 | Slag inclusions
    zh: |
      焊缝夹渣的，应去掉重焊。
    en: |
      A weld with slag inclusions shall be removed and remade.
  - number: 5.3
    title: 销孔 | Pin holes
    zh: |
      销孔同轴度超差，只准补焊后重镗；不准用砂轮或手动铣刀修孔。
    en: |
      Pin holes that are not coaxial may only be built up by welding and rebored. Grinding wheels and hand milling cutters are not allowed.
  - number: 5.4
    title: 整体装配后的返修 | Repair after final assembly
    zh: |
      总装时发现问题需返修的，为保证互换，应修全部产品；严禁只修一部分。
    en: |
      A fault found at final assembly shall be repaired on every product, to keep them interchangeable. Repair must never be confined to some.
  - number: 5.5
    title: 返修后的粗糙度 | Roughness after repair
    zh: |
      返修过的外露件，表面 Ra 应不超过 25 µm。
    en: |
      After repair, exposed parts shall have an Ra of at most 25 µm.
    stage: member
    unit: µm
    limits:
      - key: roughness
        item: 返修后外露件表面粗糙度 Ra | Roughness Ra of exposed parts after repair
        characteristic: roughness
        limit: ≤ 25
  - number: 5.6
    title: 清除原焊缝 | Removing the old weld
    zh: |
      返修不合格焊缝，应先除净原有焊肉再焊。
    en: |
      The metal of a rejected weld shall be wholly removed before rewelding.
  - number: 5.7
    title: 清除方法 | Methods of removal
    zh: |
      不合格的焊肉可用气割、碳弧气刨或机械切割去除。
    en: |
      Rejected weld metal may be removed by flame cutting, air carbon arc gouging or mechanical cutting.
  - number: 5.8
    title: 返修次数（较低强度） | Number of repairs, lower strengths
    zh: |
      母材屈服强度不超过 550 MPa 时，一条焊缝可返修的次数以 3 次为限。
    en: |
      Where the parent metal's yield strength is 550 MPa or less, one weld may be repaired at most 3 times.
    stage: welding
    unit: count
    limits:
      - key: repairs
        item: 同一焊缝返修次数，屈服强度 ≤ 550 MPa | Repairs of one weld, yield strength up to 550 MPa
        characteristic: process
        limit: ≤ 3
  - number: 5.9
    title: 返修次数（较高强度） | Number of repairs, higher strengths
    zh: |
      母材屈服强度超过 550 MPa 时，一条焊缝可返修的次数以 2 次为限。
    en: |
      Where the parent metal's yield strength is over 550 MPa, one weld may be repaired at most 2 times.
    stage: welding
    unit: count
    limits:
      - key: repairs
        item: 同一焊缝返修次数，屈服强度 > 550 MPa | Repairs of one weld, yield strength over 550 MPa
        characteristic: process
        limit: ≤ 2
