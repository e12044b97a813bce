title: 对接接头的相互位置偏移量 | Offset at butt joints
clause: 4.2.4.5
stage: fit-up
unit: mm
rows:
  - key: first
    item: 第一种接头（简图缺失） | First kind of joint (sketch lost)
    characteristic: misalignment
    limit: doubtful < 0.5
  - key: second
    item: 第二种接头（简图缺失） | Second kind of joint (sketch lost)
    characteristic: misalignment
    limit: doubtful ≤ 1
errata:
  - kind: lost
    cells: [first, second]
    what: 接头型式只用简图表示，此文本缺图，不知两个限值各管哪种接头。 | The kinds of joint were shown only by sketches, which this copy lacks, so it is unknown which limit governs which joint.
