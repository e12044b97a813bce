chapter: 4
title: 符号 | Symbols
clauses:
  - number: 4
    title: 符号的含义 | What the letters mean
    zh: |
      - 长度用 L；宽度用 B、b；高度用 H、h。
      - 厚度用 t；直径用 d。
      - 间距用 a、l、S。
      - 拱度或弯曲矢高用 f。
      - 焊脚尺寸用 K。
      - 角度用 α、β。
      - 偏差或增量用 Δ、δ。
    en: |
      - L is a length; B and b are widths; H and h are heights.
      - t is a thickness; d is a diameter.
      - a, l and S are spacings.
      - f is a camber or bow.
      - K is a leg size.
      - α and β are angles.
      - Δ and δ are deviations or increments.
