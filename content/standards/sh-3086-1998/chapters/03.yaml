chapter: 3
title: 钢结构安装 | Erection of steelwork
clauses:
  - section: 3.1
    title: 基础复查 | Rechecking the foundations
  - number: 3.1.1
    title: 全面检查 | Full check
    zh: |
      安装之前应全面检查基础，以下各项都应与设计文件相符：
      - 基础：浇灌质量，外形尺寸，顶面标高，各柱脚间的相关尺寸；
      - 地脚螺栓：间距，垂直度，外露长度，螺纹长度。
    en: |
      The foundations shall be fully checked before erection. All of these shall meet the design documents:
      - foundations: quality of the concrete, size, top level, and the dimensions between column bases;
      - anchor bolts: spacing, verticality, projection and thread length.
  - number: 3.1.2
    title: 基础的允许偏差 | Permitted deviations of foundations
    zh: |
      基础的尺寸、标高、平整度和纵横轴线间距等应满足以下各项（图 3.1.2，已缺失）：
      1. 顶面标高 H：0～-10.0 mm；
      2. 相邻行（列）的轴线间距 d：±3.0 mm；
      3. 轴线总间距 E：±5.0 mm；
      4. 对角线 F1 与 F2 之差：不应超过 5.0 mm；
      5. 圆筒炉基础的中心圆直径 D、相邻基础的间距 d：都是 ±3.0 mm；
      6. 地脚螺栓顶的标高 A：+10 mm～0；
      7. 螺栓垂直度 G：不应超过伸出基础面长度的 1%；
      8. 相邻螺栓的间距 B：±2.0 mm；
      9. 螺栓中心到基础轴线的距离 C：±2.0 mm。
    en: |
      The size, level, flatness, axis spacing and the like of foundations shall meet these limits (Figure 3.1.2, lost):
      1. top level H: 0 to -10.0 mm;
      2. spacing d of the axes of adjacent rows or lines: ±3.0 mm;
      3. overall spacing E of the axes: ±5.0 mm;
      4. diagonals F1 and F2 shall differ by no more than 5.0 mm;
      5. for a cylindrical heater, pitch circle diameter D and spacing d of adjacent foundations: both ±3.0 mm;
      6. level A of the top of an anchor bolt: +10 mm to 0;
      7. verticality G of a bolt shall be within 1% of its projection from the foundation;
      8. spacing B of adjacent bolts: ±2.0 mm;
      9. distance C from bolt centre to foundation axis: ±2.0 mm.
    stage: erection
    unit: mm
    variables:
      L: 螺栓伸出基础面的长度 | Projection of the bolt from the foundation | length
    limits:
      - key: top-level
        item: 基础顶面标高 H | Top level H of a foundation
        characteristic: level
        limit: 0 -10.0
      - key: adjacent-axes
        item: 相邻基础轴线间距 d | Spacing d of adjacent foundation axes
        characteristic: position
        limit: ±3.0
      - key: overall
        item: 基础轴线总间距 E | Overall spacing E of foundation axes
        characteristic: position
        limit: ±5.0
      - key: diagonal
        item: 基础对角线之差 | Diagonal difference of the foundations
        characteristic: diagonal-difference
        limit: ≤ 5.0
      - key: pitch-circle
        item: 圆筒炉基础中心圆直径 D | Pitch circle diameter D of a cylindrical heater's foundations
        characteristic: diameter
        limit: ±3.0
      - key: circle-spacing
        item: 圆筒炉相邻基础间距 d | Spacing d of a cylindrical heater's adjacent foundations
        characteristic: position
        limit: ±3.0
      - key: bolt-level
        item: 地脚螺栓顶端标高 A | Level A of the top of an anchor bolt
        characteristic: level
        limit: +10 0
      - key: bolt-plumbness
        item: 地脚螺栓垂直度 G | Verticality G of an anchor bolt
        characteristic: plumbness
        limit: ≤ 1% L
      - key: bolt-spacing
        item: 相邻地脚螺栓间距 B | Spacing B of adjacent anchor bolts
        characteristic: position
        limit: ±2.0
      - key: bolt-to-axis
        item: 螺栓中心到基础轴线的距离 C | Distance C from bolt centre to foundation axis
        characteristic: position
        limit: ±2.0
    errata:
      - kind: ocr
        cells: [bolt-level]
        what: '本文本中第 6 项的上下标错乱，只有加号在上标位置。 | The raised and lowered figures of item 6 are garbled in this copy: only the plus sign is raised.'
        reading: 与第 1 项和 2.5.7 的写法对照，是上偏差 +10 mm、下偏差 0。 | As in item 1 and 2.5.7, an upper deviation of +10 mm and a lower one of 0.
  - number: 3.1.3
    title: 柱脚垫板 | Packing under base plates
    zh: |
      调整框架位置时，可在柱脚板下加钢垫板。垫板应平、应实，不应多于 3 块。
    en: |
      Steel packing plates may be put under base plates to adjust the frame. They shall be solid and level, and no more than 3 in number.
    stage: erection
    unit: count
    limits:
      - key: packers
        item: 柱脚板下的垫板数 | Number of packing plates under a base plate
        characteristic: process
        limit: ≤ 3
  - section: 3.2
    title: 组对和安装 | Assembly and erection
  - number: 3.2.1
    title: 现场预制 | Prefabrication on site
    zh: |
      在现场预制的钢结构，偏差应满足第 2.7 节至第 2.9 节。
    en: |
      Steelwork prefabricated on site shall meet the deviations of section 2.7 to section 2.9.
  - number: 3.2.2
    title: 核对方位 | Orientation
    zh: |
      应先对照设计核对钢结构的方位，无误才可安装。
    en: |
      The orientation of steelwork shall be checked against the design. It may be erected only when this is right.
  - number: 3.2.3
    title: 借结构吊装 | Lifting from erected steelwork
    zh: |
      借已装好的结构去吊别的构件或设备，应设法保护该结构不受损。
    en: |
      Where erected steelwork is used to lift other members or equipment, the measures needed to keep it from damage shall be taken.
  - number: 3.2.4
    title: 高强度螺栓 | High-strength bolts
    zh: |
      高强度螺栓应按现行的 GB 50205 安装。
    en: |
      High-strength bolts shall be installed to the current GB 50205.
  - number: 3.2.5
    title: 弯头箱 | Header boxes
    zh: |
      应等炉管试压合格，再装弯头箱。
    en: |
      Header boxes shall be fitted after the heater tubes have passed their pressure test.
  - section: 3.3
    title: 安装允许偏差 | Permitted deviations in erection
  - number: 3.3.1
    title: 圆筒炉垂直度 | Verticality of a cylindrical heater
    zh: |
      垂直度偏差不应超过：
      - 炉底钢结构：3.0 mm；
      - 筒体：高度的 0.1%，最多 12.0 mm。
    en: |
      Departure from the vertical shall not exceed:
      - 3.0 mm for the floor steelwork;
      - 0.1% of the height, and at most 12.0 mm, for the shell.
    stage: erection
    unit: mm
    variables:
      H: 筒体高度 | Shell height | height
    limits:
      - key: floor
        item: 炉底钢结构垂直度 | Verticality of the floor steelwork
        characteristic: plumbness
        limit: ≤ 3.0
      - key: shell
        item: 筒体垂直度 | Verticality of the shell
        characteristic: plumbness
        limit: ≤ min(0.1% H, 12.0)
  - number: 3.3.2
    title: 辐射顶大梁 | Radiant roof girders
    zh: |
      圆筒炉辐射顶的大梁应平直。梁距允许差 ±3.0 mm；水平度不应超过 3.0 mm。
    en: |
      The radiant roof girders of a cylindrical heater shall be straight. Their spacing may deviate by ±3.0 mm, and they shall be level within 3.0 mm.
    stage: erection
    unit: mm
    limits:
      - key: spacing
        item: 辐射顶大梁间距 | Spacing of radiant roof girders
        characteristic: position
        limit: ±3.0
      - key: level
        item: 辐射顶大梁水平度 | Levelness of radiant roof girders
        characteristic: level
        limit: ≤ 3.0
  - number: 3.3.3
    title: 烟囱垂直度 | Verticality of the stack
    zh: |
      装好的烟囱，垂直度不应超过其高的 0.15%，最多 20.0 mm。
    en: |
      The erected stack shall be vertical within 0.15% of its height, and at most 20.0 mm.
    stage: erection
    unit: mm
    variables:
      H: 烟囱高度 | Stack height | height
    limits:
      - key: plumbness
        item: 烟囱垂直度 | Verticality of the stack
        characteristic: plumbness
        limit: ≤ min(0.15% H, 20.0)
  - number: 3.3.4
    title: 柱脚板标高 | Level of base plates
    zh: |
      框架柱脚板的标高允许差 ±2.0 mm。
    en: |
      The level of a frame's base plates may deviate by ±2.0 mm.
    stage: erection
    unit: mm
    limits:
      - key: level
        item: 框架柱脚板标高 | Level of a frame base plate
        characteristic: level
        limit: ±2.0
  - number: 3.3.5
    title: 立柱垂直度 | Verticality of columns
    zh: |
      框架立柱的垂直度不应超过柱高的 0.1%，最多 15.0 mm。
    en: |
      A frame column shall be vertical within 0.1% of its height, and at most 15.0 mm.
    stage: erection
    unit: mm
    variables:
      H: 立柱高度 | Column height | height
    limits:
      - key: plumbness
        item: 框架立柱垂直度 | Verticality of a frame column
        characteristic: plumbness
        limit: ≤ min(0.1% H, 15.0)
  - number: 3.3.6
    title: 立柱间距 | Column spacing
    zh: |
      框架立柱的间距 d，允许偏差同 2.8.3（图 3.3.6，已缺失）。
    en: |
      The spacing d of frame columns has the permitted deviations of 2.8.3 (Figure 3.3.6, lost).
    stage: erection
    unit: mm
    variables:
      d: 相邻立柱轴线距离 | Distance between adjacent column axes | length
    limits:
      - key: spacing
        item: 安装后的框架立柱间距 d | Spacing d of erected frame columns
        characteristic: position
        limit:
          d ≤ 5 m: ±3.0
          d > 5 m: ±5.0
        note: 数值取自 2.8.3 | Figures from 2.8.3
    audit:
      - figures: [5, 3.0, 5.0]
        reason: The clause adopts the figures of 2.8.3 by reference.
  - number: 3.3.7
    title: 梁的位置与间距 | Position and spacing of beams
    zh: |
      以下各项的允许偏差同 2.8.6（图 3.3.6，已缺失）：底梁的位置 X1；炉膛上、下梁的间距 X2；管板安装梁的间距 X3；其余横梁的间距 X4。
    en: |
      These have the permitted deviations of 2.8.6 (Figure 3.3.6, lost): position X1 of the bottom beam, spacing X2 of the upper and lower firebox beams, spacing X3 of tube sheet beams, and spacing X4 of other cross-beams.
    stage: erection
    unit: mm
    limits:
      - key: bottom-beam
        item: 底梁位置 X1 | Position X1 of the bottom beam
        characteristic: position
        limit: ±2.0
        note: 数值取自 2.8.6 | Figure from 2.8.6
      - key: firebox-beams
        item: 炉膛上下梁间距 X2 | Spacing X2 of the upper and lower firebox beams
        characteristic: position
        limit: ±5.0
        note: 数值取自 2.8.6 | Figure from 2.8.6
      - key: tube-sheet-beams
        item: 管板安装梁间距 X3 | Spacing X3 of tube sheet beams
        characteristic: position
        limit: ±3.0
        note: 数值取自 2.8.6 | Figure from 2.8.6
      - key: other-beams
        item: 其他横梁间距 X4 | Spacing X4 of other cross-beams
        characteristic: position
        limit: ±4.0
        note: 数值取自 2.8.6 | Figure from 2.8.6
    audit:
      - figures: [2.0, 5.0, 3.0, 4.0]
        reason: The clause adopts the figures of 2.8.6 by reference.
  - number: 3.3.8
    title: 梁的水平度 | Levelness of beams
    zh: |
      梁的水平度不应超过梁长的 0.1%，最多 5.0 mm。
    en: |
      A beam shall be level within 0.1% of its length, and at most 5.0 mm.
    stage: erection
    unit: mm
    variables:
      L: 梁长 | Beam length | length
    limits:
      - key: level
        item: 梁的水平度 | Levelness of a beam
        characteristic: level
        limit: ≤ min(0.1% L, 5.0)
  - number: 3.3.9
    title: 对角线 | Diagonals
    zh: |
      以下两项都不应超过 10.0 mm（图 3.3.6，已缺失）：
      - 框架平面内的对角线 F1 与 F2 之差；
      - 炉膛的空间对角线 F3 与 F4 之差。
    en: |
      Neither of these shall exceed 10.0 mm (Figure 3.3.6, lost):
      - the difference between diagonals F1 and F2 in the plane of a frame;
      - the difference between the space diagonals F3 and F4 of the firebox.
    stage: erection
    unit: mm
    limits:
      - key: plane
        item: 框架平面内对角线之差 | Diagonal difference in the plane of a frame
        characteristic: diagonal-difference
        limit: ≤ 10.0
      - key: space
        item: 炉膛空间对角线之差 | Difference of the space diagonals of the firebox
        characteristic: diagonal-difference
        limit: ≤ 10.0
  - section: 3.4
    title: 平台梯子的安装 | Erection of platforms and ladders
  - number: 3.4.1
    title: 平台标高 | Platform level
    zh: |
      平台的标高允许差 ±10.0 mm。
    en: |
      The level of a platform may deviate by ±10.0 mm.
    stage: erection
    unit: mm
    limits:
      - key: level
        item: 平台标高 | Platform level
        characteristic: level
        limit: ±10.0
  - number: 3.4.2
    title: 平台梁水平度 | Levelness of platform beams
    zh: |
      平台梁的水平度不应超过梁长的 0.1%，最多 20.0 mm。
    en: |
      A platform beam shall be level within 0.1% of its length, and at most 20.0 mm.
    stage: erection
    unit: mm
    variables:
      L: 梁长 | Beam length | length
    limits:
      - key: level
        item: 平台梁水平度 | Levelness of a platform beam
        characteristic: level
        limit: ≤ min(0.1% L, 20.0)
  - number: 3.4.3
    title: 平台支柱垂直度 | Verticality of platform posts
    zh: |
      平台支柱的垂直度不应超过柱高的 0.1%，最多 15.0 mm。
    en: |
      A platform post shall be vertical within 0.1% of its height, and at most 15.0 mm.
    stage: erection
    unit: mm
    variables:
      H: 支柱高度 | Post height | height
    limits:
      - key: plumbness
        item: 平台支柱垂直度 | Verticality of a platform post
        characteristic: plumbness
        limit: ≤ min(0.1% H, 15.0)
  - number: 3.4.4
    title: 栏杆 | Railings
    zh: |
      栏杆的高度和栏杆立柱的间距，都允许差 ±10.0 mm。
    en: |
      The height of a platform railing and the spacing of its posts may each deviate by ±10.0 mm.
    stage: erection
    unit: mm
    limits:
      - key: height
        item: 平台栏杆高度 | Height of a platform railing
        characteristic: other-size
        limit: ±10.0
      - key: spacing
        item: 栏杆立柱间距 | Spacing of railing posts
        characteristic: position
        limit: ±10.0
  - number: 3.4.5
    title: 直梯垂直度 | Verticality of ladders
    zh: |
      直梯的垂直度不应超过梯高的 0.1%，最多 15.0 mm。
    en: |
      A vertical ladder shall be plumb within 0.1% of its height, and at most 15.0 mm.
    stage: erection
    unit: mm
    variables:
      H: 直梯高度 | Ladder height | height
    limits:
      - key: plumbness
        item: 直梯垂直度 | Verticality of a ladder
        characteristic: plumbness
        limit: ≤ min(0.1% H, 15.0)
  - number: 3.4.6
    title: 钢格板搭接 | Bearing of gratings
    zh: |
      钢格板搭在平台梁上的长度应大于：
      - 25.0 mm，用安装夹固定时；
      - 20.0 mm，焊接固定时。
    en: |
      Grating shall bear on a platform beam by more than:
      - 25.0 mm when fixed with clips;
      - 20.0 mm when welded.
    stage: erection
    unit: mm
    limits:
      - key: clipped
        item: 钢格板搭接长度，安装夹固定 | Bearing length of grating, clipped
        characteristic: other-size
        limit: '> 25.0'
      - key: welded
        item: 钢格板搭接长度，焊接固定 | Bearing length of grating, welded
        characteristic: other-size
        limit: '> 20.0'
