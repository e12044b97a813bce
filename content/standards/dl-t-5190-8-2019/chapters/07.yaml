chapter: 7
title: 金属构件 | Steel members
clauses:
  - section: 7.1
    title: 一般规定 | General
  - number: 7.1.1
    title: 适用范围 | Scope
    zh: |
      本章针对安装工程所用的金属构件。
    en: |
      This chapter covers metal members for erection works.
  - number: 7.1.2
    title: 短构件不得接长 | No splices in short members
    zh: |
      立柱、横梁等长度在 3000 mm 及以下的，不得用接长的材料做。
    en: |
      Columns, beams and the like up to 3000 mm long shall not be made from spliced material.
    stage: fit-up
    unit: count
    variables:
      L: 立柱、横梁长度 | Length of column or beam | length
    limits:
      - key: splices
        item: 短立柱、横梁的接长接头 | Splices in a short column or beam
        characteristic: seam-spacing
        limit:
          L ≤ 3000: none
  - section: 7.2
    title: 钢立柱和钢梁 | Columns and beams
  - number: 7.2.1
    title: 型钢拼接 | Splices in sections
    zh: |
      - 组合式柱、梁中，各型钢的拼缝不得位于同一截面，相距应超过 200 mm。
      - 每段拼接型钢应至少长 500 mm。
      - 接头个数应满足表 7.2.1。
    en: |
      - In built-up columns and beams, splices in the sections shall not share a cross-section, and shall be more than 200 mm apart.
      - A spliced length shall be at least 500 mm.
      - The number of splices shall meet Table 7.2.1.
    stage: fit-up
    unit: mm
    limits:
      - key: stagger
        item: 组合柱、梁型钢拼缝间距 | Stagger of splices in built-up columns and beams
        characteristic: seam-spacing
        limit: '> 200'
      - key: length
        item: 拼接型钢长度 | Spliced length of a section
        characteristic: seam-spacing
        limit: ≥ 500
  - number: 7.2.2
    title: 拼接位置 | Position of splices
    zh: |
      钢梁跨度中间的 1/3 内不得有拼接。钢柱接头宜高出楼地面 1.1 m～1.3 m。
    en: |
      A beam shall not be spliced in the middle 1/3 of its span. A column splice should be 1.1 m to 1.3 m above the floor.
    stage: fit-up
    unit: m
    limits:
      - key: column-splice
        item: 钢柱拼接处高出楼地面（宜） | Column splice above the floor (recommended)
        characteristic: seam-spacing
        limit: 1.1 ~ 1.3
  - number: 7.2.3
    title: 对接错边 | Misalignment at butt joints
    zh: |
      钢板、型钢对接的错边不应超过：
      1. 一级焊缝：板厚的 5%，最多 1 mm。
      2. 二级焊缝：板厚的 10%，最多 2 mm。
      3. 三级焊缝：板厚的 15%，最多 3 mm。
    en: |
      Misalignment of butted plates or sections shall not exceed:
      1. Grade 1 welds: 5% of the thickness, and at most 1 mm.
      2. Grade 2 welds: 10%, and at most 2 mm.
      3. Grade 3 welds: 15%, and at most 3 mm.
    stage: fit-up
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: grade-1
        item: 一级焊缝对口错边量 | Misalignment, grade 1 weld
        characteristic: misalignment
        limit: ≤ min(5% t, 1)
      - key: grade-2
        item: 二级焊缝对口错边量 | Misalignment, grade 2 weld
        characteristic: misalignment
        limit: ≤ min(10% t, 2)
      - key: grade-3
        item: 三级焊缝对口错边量 | Misalignment, grade 3 weld
        characteristic: misalignment
        limit: ≤ min(15% t, 3)
  - number: 7.2.4
    title: 与拼接焊缝的距离 | Clearance from splices
    zh: |
      拼接焊缝应：
      1. 离节点边缘超过 300 mm。
      2. 离加筋肋超过 100 mm。
      3. 离连接孔的孔边超过 100 mm。
    en: |
      A splice weld shall be:
      1. More than 300 mm from the edge of a connection.
      2. More than 100 mm from a stiffener.
      3. More than 100 mm from the edge of a connection hole.
    stage: fit-up
    unit: mm
    limits:
      - key: connection
        item: 节点边缘距拼接焊缝 | Edge of a connection from a splice
        characteristic: seam-spacing
        limit: '> 300'
      - key: stiffener
        item: 加筋肋距拼接焊缝 | Stiffener from a splice
        characteristic: seam-spacing
        limit: '> 100'
      - key: hole
        item: 连接孔边缘距拼接焊缝 | Edge of a hole from a splice
        characteristic: seam-spacing
        limit: '> 100'
  - number: 7.2.5
    title: H 型钢的焊接方法 | Welding H-sections
    zh: |
      H 型钢宜用埋弧焊或 CO₂ 气体保护焊来焊。
    en: |
      H-sections should be made by submerged arc or CO₂ gas-shielded welding.
  - number: 7.2.6
    title: 单轨吊车梁弧形段 | Curved monorail beams
    zh: |
      弧形段应弯得圆滑。两头的直段应长于梁截面高度的 2 倍。
    en: |
      The curve shall be smooth. The straight length at each end shall be more than 2 times the beam's depth.
    stage: part
    unit: mm
    variables:
      h: 梁截面高度 | Beam depth | height
    limits:
      - key: straight
        item: 弧形段两端直线段长度 | Straight length at each end of the curve
        characteristic: other-size
        limit: '> 2 h'
  - number: 7.2.7
    title: 单轨吊车梁接头位置 | Position of monorail splices
    zh: |
      接头应躲开吊点。车轮会压到的焊缝应磨平磨光。
    en: |
      Splices shall be clear of hanging points. Welds that the wheels touch shall be ground smooth.
  - number: 7.2.8
    title: 单轨吊车梁接头平整度 | Steps at monorail splices
    zh: |
      接头应平整，高低差和错边都应在 0.5 mm 以内。
    en: |
      Splices shall be even, with step and misalignment within 0.5 mm.
    stage: fit-up
    unit: mm
    limits:
      - key: step
        item: 单轨吊车梁接头高低差及错边 | Step and misalignment at a monorail splice
        characteristic: misalignment
        limit: ≤ 0.5
  - number: 7.2.9
    title: 构件尺寸偏差 | Member dimensions
    zh: |
      构件的尺寸应满足表 7.2.9。
    en: |
      Members shall meet Table 7.2.9.
  - section: 7.3
    title: 平台、钢梯和栏杆 | Platforms, stairs and railings
  - number: 7.3.1
    title: 依据的标准 | Governing standards
    zh: |
      制作应满足设计，以及 GB 4053.1（钢直梯）、GB 4053.2（钢斜梯）、GB 4053.3（栏杆和平台）。
    en: |
      Fabrication shall meet the design, GB 4053.1 (ladders), GB 4053.2 (stairs) and GB 4053.3 (railings and platforms).
  - number: 7.3.2
    title: 焊缝和表面 | Welds and surfaces
    zh: |
      焊缝应满足 GB 50205。构件和连接处应光滑，不应有会伤人或挡路的缺陷，如锐边、尖角、毛刺。
    en: |
      Welds shall meet GB 50205. Members and joints shall be smooth, with no sharp edges, points, burrs or other defects that could injure or obstruct people.
  - number: 7.3.3
    title: 钢平台 | Platforms
    zh: |
      1. 铺花纹钢板：
      - 按材料规格合理排板；拼接料应至少宽 300 mm、长 1000 mm。
      - 宜用机械剪切。
      - 拼缝应落在加固肋上。板应贴平贴实，并与框架、加固肋焊牢。
      - 花纹样式和朝向宜统一。
      2. 铺格栅板：
      - 拉筋宜连成直线。
      - 切过的格栅板，切口处应补装负载扁钢。
      - 铺好后格栅宜相互对齐。
    en: |
      1. Chequer plate:
      - Plates are laid out to suit the stock size. A spliced piece shall be at least 300 mm wide and 1000 mm long.
      - They should be sheared.
      - Splices shall lie over stiffeners. Plates shall bear flat and tight, and be firmly welded to the frame and stiffeners.
      - The pattern and its direction should match.
      2. Grating:
      - Cross bars should line up.
      - Cut grating shall have a new load-bearing flat along the cut.
      - The grids of laid panels should line up.
    stage: fit-up
    unit: mm
    limits:
      - key: width
        item: 花纹钢板拼接宽度 | Spliced width of chequer plate
        characteristic: seam-spacing
        limit: ≥ 300
      - key: length
        item: 花纹钢板拼接长度 | Spliced length of chequer plate
        characteristic: seam-spacing
        limit: ≥ 1000
  - number: 7.3.4
    title: 钢梯 | Stairs
    zh: |
      1. 花纹板踏步应机械剪切，弯边应压制。
      2. 一层楼梯的踏步，花纹宜相同。
      3. 装斜梯踏步之前，应先在侧梁上放样划线，再依设计固定。
    en: |
      1. Chequer plate treads shall be sheared, and their edges pressed.
      2. Treads in one storey should have the same pattern.
      3. Tread positions shall be marked on the stringers before assembly, and treads fixed as designed.
  - number: 7.3.5
    title: 栏杆 | Railings
    zh: |
      1. 立柱和横杆宜机械切割，并去毛刺。
      2. 转角应做成圆弧，接到构件处应过渡圆滑。
      3. 扶手上的焊缝应磨光。
    en: |
      1. Posts and rails should be cut mechanically and deburred.
      2. Corners shall be rounded, and junctions with members smooth.
      3. Handrail welds shall be ground smooth.
  - number: 7.3.6
    title: 平台、钢梯、栏杆尺寸偏差 | Dimensions of platforms, stairs and railings
    zh: |
      平台、钢梯和栏杆应满足表 7.3.6。
    en: |
      Platforms, stairs and railings shall meet Table 7.3.6.
