chapter: 6
title: 包装和运输 | Packing and transport
clauses:
  - number: 6.1.1
    title: 包装 | Packing
    zh: |
      构件应包装得当。
      容易变形、涂层容易磨坏的地方应加固并包裹。
      应保护好法兰、螺栓和定位孔。
    en: |
      Members shall be suitably packed.
      Places that distort easily, or where the coating wears easily, shall be braced and wrapped.
      Flange plates, bolts and locating holes shall be protected.
    errata:
      - kind: misprint
        what: 本章各条编为 6.1.1 至 6.1.4，却没有任何节标题。 | The clauses run from 6.1.1 to 6.1.4, though the chapter has no section heading.
        reading: 编号照印；看不出缺了文字。 | The numbers are kept as printed. No text seems to be missing.
  - number: 6.1.2
    title: 到场检查 | Checking on arrival
    zh: |
      构件到了工地应检查；途中造成的变形都应矫正、修复。
    en: |
      Members shall be checked when they reach the site. Any distortion from transport shall be straightened and repaired.
  - number: 6.1.3
    title: 编号和标记 | Numbering and marking
    zh: |
      构件连同防腐层通过验收后，应照原标号给构件编号。
      大型构件上应注出重量和重心位置。
      安装中用作定位点的构件，应加定位标记。
    en: |
      Once a member and its coating have passed acceptance, it shall be numbered with its original mark.
      Large members shall show their weight and centre of gravity.
      Members that serve as locating points in erection shall carry locating marks.
  - number: 6.1.4
    title: 防腐层的保护 | Looking after the coating
    zh: |
      运输期间，防腐层应保持基本完好。
      少量破损应修补，所用措施应有同等的防腐效果。
    en: |
      The coating shall stay essentially intact in transport.
      Minor damage shall be repaired with equivalent protection.
    audit:
      - figures: [010, 86093424, 86092923, 100866]
        reason: The publisher's telephone numbers and postcode follow the last clause.
