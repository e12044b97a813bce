title: 零件/构件项次规定 | Item counts for parts and members
clause: 11.5.1
heading: 检验项目 | Check
columns:
  - { key: angle, label: 角钢（件） | Angle (piece) }
  - { key: plate, label: 钢板（件） | Plate (piece) }
  - { key: tube, label: 钢管（支） | Tube (length) }
  - { key: flange, label: 法兰（件） | Flange plate (piece) }
rows:
  - key: cutting
    item: 下料 | Cutting to size
    cells: { angle: 1, plate: 2, tube: 1, flange: 2 }
  - key: cut-squareness
    item: 切断面垂直度 | Squareness of cut faces
    cells: { angle: 2, plate: 按边数 | One per edge, tube: 2, flange: 1 }
  - key: end-distance
    item: 端距 | End distance
    cells: { angle: 2, plate: 4, tube: —, flange: 按孔数 | One per hole }
  - key: bow
    item: 挠曲或平面度 | Bow or flatness
    cells: { angle: 1, plate: 1, tube: 1, flange: 1 }
  - key: end-squareness
    item: 端部垂直度 | End squareness
    cells: { angle: 2, plate: —, tube: 2, flange: — }
  - key: holes
    item: 孔形、孔位 | Hole shape and position
    cells:
      angle: 按孔数 | One per hole
      plate: 按孔数 | One per hole
      tube: 按孔数 | One per hole
      flange: 按孔数 | One per hole
  - key: bending
    item: 制弯 | Bending
    cells:
      angle: 按制弯处数 | One per bend
      plate: 按制弯处数 | One per bend
      tube: 按制弯处数 | One per bend
      flange: 按制弯处数 | One per bend
  - key: root-heel
    item: 清根、铲背 | Root removal and heel rounding
    cells: { angle: 按处数 | One per place, plate: —, tube: —, flange: — }
  - key: corner-cut
    item: 切角、切肢 | Corner and leg cuts
    cells: { angle: 按头数 | One per end, plate: —, tube: —, flange: — }
  - key: slotting
    item: 钢管开槽 | Tube slotting
    cells: { angle: —, plate: —, tube: 按钢管数 | One per tube, flange: — }
  - key: marking
    item: 标识 | Marking
    cells: { angle: 1, plate: 1, tube: 1, flange: 1 }
  - key: weld
    item: （表头缺失，当为焊缝） | (heading lost; presumably welds)
    cells:
      angle: 每 200 mm 焊缝算一项次 | One per 200 mm of weld
      plate: 同左 | The same
      tube: 同左 | The same
      flange: 同左 | The same
notes:
  - 角钢、钢管查挠曲；钢板、法兰查平面度。 | Bow applies to angles and tubes, flatness to plates and flanges.
errata:
  - kind: lost
    cells: [holes, bending, root-heel, corner-cut, slotting, marking, weld]
    what: 此文本从“孔位”起，各格同表头错开一列，最后一列没有表头，另有若干空格。 | From hole position onwards the cells of this copy are one column out from their headings, the last column has no heading, and several cells are blank.
    reading: 这些行是按内容重排的：孔形和孔位合为一格，空格视为合并单元格。仅供参考。 | These rows are rebuilt from their wording, with hole shape and position as one cell and blanks as merged cells. They are a reading only.
