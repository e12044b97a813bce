chapter: 2
title: 加工精度 | Accuracy of fabrication
clauses:
  - section: 2.1
    title: 剪切刨边 | Shearing and edge planing
  - number: 2.1.1
    title: 剪切、刨边与坡口 | Sheared and planed edges and grooves
    starts: 1. 剪切刨边
    zh: |
      剪切、刨边和坡口的精度见表 2.1.1。
    en: |
      Table 2.1.1 gives the accuracy of shearing, edge planing and grooves.
  - section: 2.2
    title: 切割尺寸偏差 | Deviations of cut size
  - number: 2.2.1
    title: 气割尺寸 | Flame-cut dimensions
    starts: 2. 切割尺寸偏差
    zh: |
      气割件及其坡口的尺寸偏差见表 2.2.1。
    en: |
      Table 2.2.1 gives the deviations of flame-cut parts and their grooves.
    errata:
      - kind: lost
        what: 本文本中，本节之后紧接着就是第 4 节，没有第 3 节。 | In this copy the next section is the 4th; there is no 3rd.
        reading: 可能丢了一节，也可能只是跳号。 | A section may be lost, or the number was skipped.
  - section: 2.4
    title: 切割边缘精度 | Accuracy of cut edges
  - number: 2.4.1
    title: 气割边缘 | Flame-cut edges
    starts: 4. 切割边缘精度
    zh: |
      气割的自由边和焊接边，精度见表 2.4.1。
    en: |
      Table 2.4.1 gives the accuracy of flame-cut free edges and edges to be welded.
  - section: 2.5
    title: 切割缺口、自由边的处理 | Notches and free edges
  - number: 2.5.1
    title: 缺口与自由边 | Notches and free edges
    starts: 5. 切割缺口
    zh: |
      各部位允许的切割缺口，以及自由边打磨和氧化铁清除的要求，见表 2.5.1。
    en: |
      Table 2.5.1 gives the cutting notches allowed at each location, and the requirements for grinding free edges and removing oxide.
  - section: 2.6
    title: 零件加工精度标准 | Accuracy of formed parts
  - number: 2.6.1
    title: 矫正与成形 | Straightening and forming
    starts: 6. 零件加工精度
    zh: |
      校平、校直、滚弯、压制、顶弯、折边和水火加工的精度见表 2.6.1。
    en: |
      Table 2.6.1 gives the accuracy of levelling, straightening, rolling, pressing, frame bending, flanging and line heating.
  - section: 2.7
    title: 拼板、预制精度 | Accuracy of plate joining and sub-assembly
  - number: 2.7.1
    title: 拼板与预制 | Plate joining and sub-assembly
    starts: 7. 拼板、预制精度
    zh: |
      拼板和预制时的间隙、错位、角度和线型见表 2.7.1。
    en: |
      Table 2.7.1 gives the gaps, misalignment, angles and shape in plate joining and sub-assembly.
