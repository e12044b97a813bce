chapter: 8
title: 其它 | Other items
clauses:
  - section: 8.1
    title: 垫铁 | Packers
  - number: 8.1.1
    title: 材料 | Material
    zh: |
      斜垫铁应以普通碳素钢制作；平垫铁应以普通碳素钢板或铸铁制作。
    en: |
      Taper packers shall be of plain carbon steel, and flat packers of plain carbon steel plate or cast iron.
  - number: 8.1.2
    title: 不得拼接 | No splices
    zh: |
      不得用拼接料做垫铁。
    en: |
      Packers shall not be spliced.
  - number: 8.1.3
    title: 外观 | Appearance
    zh: |
      垫铁应平整，不带毛刺、卷边，周边应倒 45° 角。
    en: |
      Packers shall be flat, with no burrs or rolled edges, and be chamfered at 45° all round.
  - number: 8.1.4
    title: 配合面粗糙度 | Finish of mating faces
    zh: |
      配合面的粗糙度“不得低于” Ra 12.5 µm；用于汽轮发电机组的，“不得低于” Ra 6.3 µm。
    en: |
      The finish of mating faces shall be "not below" Ra 12.5 µm, or Ra 6.3 µm for the packers of turbine-generator sets.
    stage: part
    unit: µm
    limits:
      - key: roughness
        item: 垫铁配合面粗糙度 Ra | Roughness Ra of a packer's mating face
        characteristic: roughness
        limit: ≤ 12.5
      - key: roughness-turbine
        item: 汽轮发电机组垫铁配合面粗糙度 Ra | Roughness Ra of a turbine-generator packer's mating face
        characteristic: roughness
        limit: ≤ 6.3
    errata:
      - kind: misprint
        cells: [roughness, roughness-turbine]
        what: “不得低于”照字面成了 Ra 的下限。 | Taken literally, "not below" sets a minimum Ra.
        reading: 指光洁程度不差于该值，即 Ra 的上限；汽轮机组的数值更小，正是更严。 | It means a finish no worse than the figure, so a maximum Ra; the turbine figure is smaller because it is stricter.
  - number: 8.1.5
    title: 斜垫铁 | Taper packers
    zh: |
      薄的一端应至少厚 5 mm；斜度应在 1:10～1:25 之间。
    en: |
      The thin end shall be at least 5 mm thick, and the taper between 1:10 and 1:25.
    stage: part
    unit: mm
    limits:
      - key: thin-end
        item: 斜垫铁薄边厚度 | Thin end of a taper packer
        characteristic: thickness
        limit: ≥ 5
      - key: taper
        item: 斜垫铁斜度 1:n 中的 n | Taper of a packer, as n in 1:n
        characteristic: other-size
        unit: ratio
        limit: 10 ~ 25
  - section: 8.2
    title: 地脚螺栓 | Anchor bolts
  - number: 8.2.1
    title: 不得拼接 | No splices
    zh: |
      不得用拼接料做地脚螺栓。
    en: |
      Anchor bolts shall not be spliced.
  - number: 8.2.2
    title: 螺纹部分 | Threaded length
    zh: |
      螺纹的粗糙度“不应低于” Ra 12.5 µm。螺纹段的直线度不得超过 0.3 mm。
    en: |
      The thread's finish shall be "not below" Ra 12.5 µm. The threaded length shall be straight within 0.3 mm.
    stage: part
    unit: mm
    limits:
      - key: roughness
        item: 地脚螺栓螺纹粗糙度 Ra | Roughness Ra of anchor bolt threads
        characteristic: roughness
        unit: µm
        limit: ≤ 12.5
      - key: straightness
        item: 地脚螺栓螺纹段直线度 | Straightness of an anchor bolt's threaded length
        characteristic: straightness
        limit: ≤ 0.3
    errata:
      - kind: misprint
        cells: [roughness]
        what: “不应低于”照字面成了 Ra 的下限。 | Taken literally, "not below" sets a minimum Ra.
        reading: 与第 8.1.4 条一样，指 Ra 的上限。 | As in clause 8.1.4, a maximum Ra is meant.
  - number: 8.2.3
    title: 冷加工 | Cold working
    zh: |
      冷加工应按第 4.6.4 条。
    en: |
      Cold working shall follow clause 4.6.4.
  - number: 8.2.4
    title: 热弯 | Hot bending
    zh: |
      应先做螺纹再弯。弯制用热加工，应加热到 760 °C～1100 °C。
    en: |
      Threads shall be cut first. Bending is done hot, and the temperature shall be 760 °C to 1100 °C.
    stage: part
    unit: °C
    limits:
      - key: temperature
        item: 地脚螺栓热弯温度 | Hot-bending temperature of anchor bolts
        characteristic: forming-temperature
        limit: 760 ~ 1100
