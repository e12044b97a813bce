title: 剪切质量技术要求 | Quality of sheared work
clause: 6.2.4
stage: part
unit: mm
variables:
  t: 板厚 | Plate thickness | thickness
  L: 板的切割长度 | Cut length of the plate | length
rows:
  - key: size
    item: 板单元尺寸 | Panel size
    characteristic: cut-size
    limit: ±2
  - key: squareness
    item: 板边垂直度 | Squareness of the plate edge
    characteristic: cut-squareness
    limit: ≤ min(0.05 t, 2)
  - key: straightness
    item: 板边直线度 | Straightness of the plate edge
    characteristic: straightness
    limit: ≤ L/1000
  - key: section-length
    item: 型钢（构件）长度 | Length of a section (member)
    characteristic: cut-size
    limit: ±1
  - key: section-end
    item: 型钢端头垂直度 | Squareness of a section's end
    characteristic: end-squareness
    limit: ≤ 2
errata:
  - kind: ocr
    cells: [straightness]
    what: 项目名在所据文本中作“板边割直线度”，多字或漏字。 | In this copy the item's name has a stray or missing character.
    reading: 指板的切割边的直线度。 | It is the straightness of the cut edge.
