title: 角焊缝和部分焊透组合焊缝的尺寸允许偏差 | Permitted deviations in size of fillet welds and partial-penetration combined welds
clause: 4.11.13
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
  - 焊脚局部偏小的条件，以及焊接 H 形梁两端的例外，见 4.11.13。 | 4.11.13 gives the conditions for a locally undersized leg, and the exception at the ends of welded H-beams.
