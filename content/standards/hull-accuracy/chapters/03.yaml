chapter: 3
title: 分段装配标准 | Block assembly
clauses:
  - section: 3.1
    title: 平面分段装配标准 | Flat and curved panel blocks
  - number: 3.1.1
    title: 平面分段 | Panel blocks
    starts: 1、平面分段装配
    zh: |
      平面和曲面分段的宽度、长度、方正度和扭曲见表 3.1.1。
    en: |
      Table 3.1.1 gives the width, length, squareness and twist of flat and curved panel blocks.
  - section: 3.2
    title: 立体分段装配标准 | Three-dimensional blocks
  - number: 3.2.1
    title: 立体分段 | Three-dimensional blocks
    starts: 2、立体分段装配
    zh: |
      立体分段的中心线、肋位线、扭曲和高度，以及艉部分段的尺寸，见表 3.2.1。
    en: |
      Table 3.2.1 gives the centrelines, frame lines, twist and heights of three-dimensional blocks, and the dimensions of the stern block.
