title: 锅炉钢结构栓接柱、梁、斜撑的尺寸允许偏差 | Permitted deviations of bolted columns, beams and braces in boiler steelwork
clause: A.0.3
stage: member
unit: mm
rows:
  - key: column
    item: 柱 | Column
    characteristic: other-size
    limit: lost
  - key: beam-type-1
    item: 梁（类型 I） | Beam, type I
    characteristic: other-size
    limit: lost
  - key: beam-type-2
    item: 梁（类型 II） | Beam, type II
    characteristic: other-size
    limit: lost
  - key: vertical-gusset
    item: 垂直支撑节点板 | Gusset plate of vertical bracing
    characteristic: other-size
    limit: lost
  - key: horizontal-gusset
    item: 水平支撑节点板 | Gusset plate of horizontal bracing
    characteristic: other-size
    limit: lost
errata:
  - kind: lost
    cells: [column, beam-type-1, beam-type-2, vertical-gusset, horizontal-gusset]
    what: 本表的限值全部标在图上，而所据文本没有这些图。其中三行留有对图的英文描述，不是标准的文字，所指尺寸也无从辨认，故未采用。 | Every limit in this table was on a drawing, and this copy has none of them. Three rows hold English descriptions of the drawings. Those are not the standard's text and refer to dimensions that cannot be identified, so they are not used.
