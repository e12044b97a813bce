title: 切割缺口与自由边的处理 | Cutting notches and treatment of free edges
clause: 2.5.1
unnumbered: true
stage: part
unit: mm
columns:
  - { key: standard, label: 标准范围 | Standard range, outer: permissible }
  - { key: permissible, label: 允许极限 | Permissible limit }
rows:
  - key: sheer-strake
    group: 构件自由边的缺口 | Notches in free edges
    item: 舷侧顶列板上缘，船长 0.6 L 以内 | Upper edge of the sheer strake, within 0.6 L
    characteristic: notch
    limits:
      standard: none
      permissible: none
  - key: deck-and-shell
    group: 构件自由边的缺口 | Notches in free edges
    item: 强力甲板、外板的边缘，船长 0.6 L 范围 | Edges of strength deck and shell plating, over 0.6 L
    characteristic: notch
    limits:
      standard: none
      permissible: none
  - key: continuous
    group: 构件自由边的缺口 | Notches in free edges
    item: 重要的纵向、横向连续构件 | Important continuous longitudinal and transverse members
    characteristic: notch
    limits:
      standard: none
      permissible: none
  - key: strength
    group: 构件自由边的缺口 | Notches in free edges
    item: 纵向、横向强力构件 | Longitudinal and transverse strength members
    characteristic: notch
    limits:
      standard: none
      permissible: none
  - key: other
    group: 构件自由边的缺口 | Notches in free edges
    item: 其他构件 | Other members
    characteristic: notch
    limits:
      standard: lost
      permissible: ≤ 3.0
  - key: fillet
    group: 焊缝处的缺口 | Notches at welds
    item: 角焊缝 | Fillet welds
    characteristic: notch
    limits:
      standard: lost
      permissible: ≤ 3.0
  - key: butt
    group: 焊缝处的缺口 | Notches at welds
    item: 对接焊缝 | Butt welds
    characteristic: notch
    limits:
      standard: lost
      permissible: ≤ 2.0
  - key: edge-grinding
    item: 自由边打磨 | Grinding of free edges
    characteristic: edge-radius
    words: R = 2 mm
  - key: oxide
    item: 氧化铁 | Iron oxide
    characteristic: appearance
    words: 清除干净 | Removed completely
notes:
  - 检测方法为目测。 | Inspection is by eye.
errata:
  - kind: lost
    cells: [other.standard, fillet.standard, butt.standard]
    what: 本文本中这三行只有一个值，位于允许极限一栏；标准范围是空白。原表还有两行的序号都是 7。 | In this copy these three rows have one value each, under the permissible limit; the standard range is blank. Two rows are also both numbered 7.
    reading: 可能两级共用一个值，也可能标准范围不作规定或同上。 | The value may serve both levels, or the standard range may be unspecified or as above.
