title: 法兰代号表示方法 | Flange codes
clause: A.2.4
heading: 名称 | Name
columns:
  - { key: code, label: 代号 | Code }
rows:
  - key: flange
    item: 法兰 | Flange plate
    cells: { code: F }
  - key: necked
    group: 类型 | Type
    item: 带颈法兰 | Necked flange
    cells: { code: D }
  - key: flat
    group: 类型 | Type
    item: 板式平面法兰 | Flat flange
    cells: { code: B（存疑） | B (doubtful) }
  - key: outer-taper
    group: 结构形式 | Form
    item: 对焊，内直外坡 | Weld-neck, straight inside and tapered outside
    cells: { code: — }
  - key: inner-taper
    group: 结构形式 | Form
    item: 对焊，内坡外直 | Weld-neck, tapered inside and straight outside
    cells: { code: N }
  - key: double-taper
    group: 结构形式 | Form
    item: 对焊，内外双坡 | Weld-neck, tapered on both sides
    cells: { code: S }
  - key: slip-on
    group: 结构形式 | Form
    item: 平焊法兰 | Slip-on flange
    cells: { code: P }
  - key: stiffened
    group: 结构形式 | Form
    item: 有加劲板法兰 | Stiffened flange
    cells: { code: Y }
  - key: unstiffened
    group: 结构形式 | Form
    item: 无加劲板法兰 | Unstiffened flange
    cells: { code: W }
errata:
  - kind: ocr
    cells: [flat, slip-on]
    what: 此文本有一行依次是 B、板式平面法兰、P、平焊法兰、P，代号错了位，板式平面法兰像是 P。 | One row of this copy reads B, flat flange, P, slip-on flange, P; the codes are shifted, so the flat flange seems to be P.
    reading: 据 A.2.2 和 A.2.3，板式平面法兰可能是 B（配 Y 或 W），平焊 P 属于带颈法兰 D。 | By A.2.2 and A.2.3 the flat flange is probably B (with Y or W), and slip-on P belongs under necked flange D.
