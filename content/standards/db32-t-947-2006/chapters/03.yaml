chapter: 3
title: 术语、定义和符号 | Terms, definitions and symbols
clauses:
  - number: 3.1
    title: 术语和定义 | Terms and definitions
    zh: |
      以下各条给出本标准所用术语的含义。
    en: |
      The clauses below give the meaning of terms used in this standard.
  - number: 3.1.1
    term: 梁段 | girder segment
    zh: |
      按设计图划分、分别制造的一段钢箱梁。
    en: |
      A length of steel box girder that the design drawings mark out for manufacture.
  - number: 3.1.2
    term: 板单元 | panel
    zh: |
      构成梁段的基本单元，有顶板、底板、腹板、横隔板、纵隔板和风嘴角等单元。
    en: |
      A basic unit of a girder segment, such as a deck, bottom, web, transverse diaphragm, longitudinal diaphragm or fairing corner panel.
  - number: 3.1.3
    term: 中央扣杆件 | central buckle member
    zh: |
      悬索桥上连到中央索夹的斜杆、竖杆。
    en: |
      A diagonal or vertical member joined to the central cable clamp of a suspension bridge.
  - number: 3.1.4
    term: 零件 | part
    zh: |
      板单元里最小的元件。
      - 主要零件：顶板、底板、腹板、横隔板和纵隔板；风嘴板件；锚箱（锚固耳板、锚管等）板件；中央扣杆件板件；U 形肋和拼接板等。
      - 次要零件：以上之外的零件。
    en: |
      The smallest element of a panel.
      - Main parts: deck, bottom and web plates; transverse and longitudinal diaphragms; plates of fairings, anchor boxes (anchor lugs, anchor tubes and so on) and central buckle members; U-ribs, splice plates and the like.
      - Secondary parts: all others.
  - number: 3.2
    title: 符号 | Symbols
    zh: |
      - L 表示长度，B、b 表示宽度，t 表示厚度。
      - H、h 表示截面高度，d 表示直径。
      - S 表示间距，K 表示焊脚尺寸。
      - f 表示拱度或弯曲矢高。
      - α、β 表示角度，Δ 表示偏差或增量。
    en: |
      - L is length, B and b width, and t thickness.
      - H and h are section depth, and d diameter.
      - S is spacing, and K leg size.
      - f is camber or bow.
      - α and β are angles, and Δ a deviation or increment.
