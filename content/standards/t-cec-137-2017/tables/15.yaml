title: 对接焊缝宽度 | Butt weld width
clause: 7.5.2.1
stage: welding
unit: mm
variables:
  b: 装配间隙 | Fit-up gap | mm
  g: 坡口面宽度 | Width of the groove at the surface | mm
rows:
  - key: submerged-arc-square
    group: 埋弧焊 | Submerged arc welding
    item: I 形坡口的焊缝宽度 B | Weld width B, square groove
    characteristic: weld-profile
    limit: b + 6 ~ b + 16
  - key: submerged-arc-other
    group: 埋弧焊 | Submerged arc welding
    item: 非 I 形坡口的焊缝宽度 B | Weld width B, other grooves
    characteristic: weld-profile
    limit: g + 2 ~ g + 8
  - key: manual-square
    group: 焊条电弧焊、气体保护焊 | Shielded metal arc and gas-shielded welding
    item: I 形坡口的焊缝宽度 B | Weld width B, square groove
    characteristic: weld-profile
    limit: b + 4 ~ b + 8
  - key: manual-other
    group: 焊条电弧焊、气体保护焊 | Shielded metal arc and gas-shielded welding
    item: 非 I 形坡口的焊缝宽度 B | Weld width B, other grooves
    characteristic: weld-profile
    limit: g + 2 ~ g + 6
notes:
  - 两类坡口画在图 1、图 2 中，此文本缺图。 | Figure 1 and Figure 2, which show the two kinds of groove, are lost from this copy.
  - b 取实际装配的间隙，该间隙应符合 GB/T 985.1、GB/T 985.2。 | b is the gap as actually fitted, which shall meet GB/T 985.1 and GB/T 985.2.
