title: 角焊缝和部分焊透组合焊缝的尺寸允许偏差 | Permitted deviations in size of fillet welds and partial-penetration combined welds
clause: 5.11.13
stage: welding
unit: mm
variables:
  hf: 焊脚尺寸 | Leg size | mm
  L: 焊缝长度 | Weld length | length
rows:
  - key: leg
    item: 焊脚尺寸 hf | Leg size hf
    characteristic: leg-size
    limit:
      hf ≤ 6: +1.5 0
      hf > 6: +3.0 0
    also:
      - key: local
        when: hf > 8.0 的角焊缝的局部，合计不超过焊缝长度 10%，焊接 H 形梁腹板焊缝两端除外 | Locally in fillets with hf > 8.0, over no more than 10% of the length, and not at the ends of web welds in welded H-beams
        limit:
          hf > 8.0: +3.0 -1.0
  - key: reinforcement
    item: 角焊缝余高 C | Fillet weld reinforcement C
    characteristic: reinforcement
    limit:
      hf ≤ 6: 0 ~ 1.5
      hf > 6: 0 ~ 3.0
  - key: undersize-length
    item: 焊脚局部偏小处的总长（hf > 8.0） | Total length of locally undersized leg (hf > 8.0)
    characteristic: weld-imperfection
    limit: ≤ 10% L
notes:
  - hf > 8.0 的角焊缝，焊脚可在局部比设计值小 1.0；这些部位合计不得超过焊缝长度的 10%。 | A fillet with hf > 8.0 may locally be 1.0 under its design leg. Such places shall total no more than 10% of the weld length.
  - 焊接 H 形梁的腹板与翼缘之间的焊缝，从两端各算起 2 倍翼缘宽度以内，焊脚不得小于设计值。 | In a welded H-beam, the web-to-flange weld shall not be under its design leg within 2 flange widths of either end.
