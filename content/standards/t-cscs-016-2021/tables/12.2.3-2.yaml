title: 压型金属板制作的质量偏差 | Permitted deviations of profiled metal sheet
clause: 12.2.3
stage: member
unit: mm
variables:
  h: 截面高度（波高） | Profile depth | height
  b: 截面全宽 | Full width of the profile | width
columns:
  - { key: steel, label: 压型钢板 | Steel }
  - { key: stainless, label: 不锈钢压型板 | Stainless steel }
  - { key: aluminium, label: 铝合金压型板 | Aluminium alloy }
rows:
  - key: depth
    item: 波高 h | Profile depth h
    characteristic: section-height
    limits:
      steel:
        h ≤ 70: ±1.5
        h > 70: ±2.0
      stainless:
        h ≤ 70: ±1.0
        h > 70: ±1.5
      aluminium:
        h ≤ 70: ±1.5
        h > 70: ±2.0
  - key: cover-lapped
    group: 覆盖宽度 B | Cover width B
    item: 搭接型 | Lapped type
    characteristic: section-width
    limits:
      steel:
        h ≤ 70: +10.0 -2.0
        h > 70: +6.0 -2.0
      stainless:
        h ≤ 70: +3.0 -2.0
        h > 70: +min(h/10, 10.0) -2.0
      aluminium: +10.0 -2.0
  - key: cover-locked
    group: 覆盖宽度 B | Cover width B
    item: 扣合型、咬合型 | Snap-on and seamed types
    characteristic: section-width
    limits:
      steel: +3.0 -2.0
      stainless:
        h ≤ 70: +3.0 -2.0
        h > 70: +min(h/10, 10.0) -2.0
      aluminium: +3.0 -2.0
  - key: length
    item: 板长 | Sheet length
    characteristic: length
    limits:
      steel: +9.0 0
      stainless: +9.0 0
      aluminium: +20.0 0
  - key: pitch
    item: 波距 | Pitch
    characteristic: position
    limits:
      steel: ±2.0
      stainless: ±2.0
      aluminium: ±2.0
  - key: cut-skew
    item: 横向剪切（沿截面全宽） | Skew of the cross cut, over the full width
    characteristic: end-squareness
    limits:
      steel: ≤ 1% b or ≤ 6.0
      stainless: ≤ 0.5% b
      aluminium: ≤ 6.0
  - key: sweep
    group: 侧向弯曲 | Sideways bow
    item: 总量（钢板）或每米值 | In all (steel) or per metre
    characteristic: sweep
    limits:
      steel: ≤ 20
      stainless:
        limit: ≤ 2.0 per 1 m
        note: 在测量长度 L1 内；总量还须不超过 10 mm | Within the measuring length L1; the total shall also be at most 10 mm
      aluminium:
        limit: ≤ 4.0 per 1 m
        note: 每 10 m 还须不超过 20.0 mm | It shall also be at most 20.0 mm in 10 m
  - key: sweep-total
    group: 侧向弯曲 | Sideways bow
    item: 不锈钢、铝合金板的总量（与每米值同时满足） | In all, for stainless steel and aluminium (applies with the limit per metre)
    characteristic: sweep
    limits:
      steel: not-given
      stainless:
        limit: ≤ 10
        note: 在测量长度 L1 内 | Within the measuring length L1
      aluminium: ≤ 20.0 per 10 m
  - key: stiffener-height
    item: 加劲肋（顶板、底板、腹板）高度 | Height of stiffeners in crown, trough and web
    characteristic: other-size
    limits:
      steel: not-given
      stainless: ±1.0
      aluminium: not-given
  - key: flat-width
    item: 平板段（顶板、底板）宽度 | Width of the flats of crown and trough
    characteristic: other-size
    limits:
      steel: not-given
      stainless: +2.0 -1.0
      aluminium: not-given
  - key: bend-radius
    item: 弯折半径 | Bend radius
    characteristic: bend-radius
    limits:
      steel: not-given
      stainless: +2.0 0
      aluminium: not-given
  - key: waisting
    group: 收腰或鼓胀 | Waisting or bulging
    item: 每米值 | Per metre
    characteristic: other-size
    limits:
      steel: not-given
      stainless:
        limit: ±2.0 per 1 m
        note: 总量还须不超过 9 mm | The total shall also be at most 9 mm
      aluminium: not-given
  - key: waisting-total
    group: 收腰或鼓胀 | Waisting or bulging
    item: 总量（与每米值同时满足） | In all (applies with the limit per metre)
    characteristic: other-size
    limits:
      steel: not-given
      stainless: ±9
      aluminium: not-given
  - key: lap-edge
    item: 搭接侧边不平度 | Waviness of the lapping edge
    characteristic: flatness
    limits:
      steel: not-given
      stainless:
        limit: ±2.0 per 500 mm
        note: 或者：1.5 mm 厚的塞尺穿不过搭接间隙；两法任选其一 | Or a 1.5 mm feeler gauge cannot pass through the lap; either method may be used
      aluminium: not-given
notes:
  - 横向剪切的 1% 和 0.5%，表中未写基数，此处按截面全宽计。 | The table does not say what the 1% and 0.5% for the cross cut are of; the full width is used here.
  - 测量长度 L1：板的两端各去掉 0.5 m，余下不足 10 m 的取全部，否则任取 10 m。 | For the measuring length L1, leave out 0.5 m at each end of the sheet. Take all the rest if it is under 10 m, or else any 10 m of it.
  - 不锈钢压型板的覆盖宽度不分板型。 | The cover width of stainless steel sheet is the same for every type.
