chapter: 4
title: 烟风、物料管道及其零部件 | Flue, air and material ducts and their parts
clauses:
  - section: 4.1
    title: 一般规定 | General
  - number: 4.1.1
    title: 适用范围 | Scope
    zh: |
      本章针对工艺管道及其零部件，如锅炉的烟风管道、物料管道，以及脱硫、脱硝系统的管道。
    en: |
      This chapter covers process ducts and their parts, such as the flue, air and material ducts of boilers and those of desulphurisation and denitrification systems.
  - number: 4.1.2
    title: 分段 | Division into sections
    zh: |
      制作之前应按图把管道合理分段，使之便于运输和安装。
    en: |
      Before fabrication, ducts shall be divided from the drawings into sections that suit transport and erection.
  - number: 4.1.3
    title: 卷制 | Rolling
    zh: |
      卷管宜用新型设备一次卷成。
    en: |
      Ducts should be rolled in one operation on modern equipment.
  - number: 4.1.4
    title: 螺栓孔 | Bolt holes
    zh: |
      零部件的螺栓孔应以机械方法加工。
    en: |
      Bolt holes in duct parts shall be machined.
  - number: 4.1.5
    title: 密封焊缝 | Seal welds
    zh: |
      烟风和物料管道上，密封焊缝应检查是否严密，并应办理签证。
    en: |
      Seal welds in flue, air and material ducts shall be checked for leaks, and the check signed off.
  - number: 4.1.6
    title: 临时支撑和吊耳 | Temporary bracing and lifting lugs
    zh: |
      - 制作大件应加临时支撑。
      - 吊耳材质宜同母材。
      - 临时吊耳应有设计或强度校核，必要时还应做无损检测。
    en: |
      - Large components shall be temporarily braced during fabrication.
      - Lifting lugs should be of the same material as the parent metal.
      - Temporary lugs shall be designed or checked for strength, and non-destructively tested where necessary.
  - number: 4.1.7
    title: 标识 | Marking
    zh: |
      零部件上应标出部件图号、件号、重量等。运输、保管时应防变形。
    en: |
      Parts shall be marked with drawing number, part number, weight and so on, and be kept from distorting in transport and storage.
  - section: 4.2
    title: 管道及异形件 | Ducts and special pieces
  - number: 4.2.1
    title: 钢板拼接 | Splicing plate
    zh: |
      1. 相拼的钢板应等厚；纵缝、横缝的错边不得超过 1 mm。
      2. 拼接料应至少宽 100 mm、长 200 mm。
      3. 纵、横对接缝应成 T 形相交，各侧焊缝离交点应至少 100 mm。
      4. 应采取防变形措施；较长的直缝宜用从中间往两头对称焊等方法。
    en: |
      1. Spliced plates shall be of one thickness. Misalignment at longitudinal and transverse seams shall not exceed 1 mm.
      2. A spliced piece shall be at least 100 mm wide and 200 mm long.
      3. Longitudinal and transverse butt welds shall meet in a T, with the seam on each side at least 100 mm from the junction.
      4. Distortion shall be guarded against. Long straight seams should be welded, for example, symmetrically from the middle outwards.
    stage: fit-up
    unit: mm
    limits:
      - key: misalignment
        item: 管道钢板拼接错边量 | Misalignment at duct plate splices
        characteristic: misalignment
        limit: ≤ 1
      - key: width
        item: 拼接宽度 | Width of a spliced piece
        characteristic: seam-spacing
        limit: ≥ 100
      - key: length
        item: 拼接长度 | Length of a spliced piece
        characteristic: seam-spacing
        limit: ≥ 200
      - key: junction
        item: 焊缝距 T 形交叉点 | Seam from a T-junction
        characteristic: seam-spacing
        limit: ≥ 100
  - number: 4.2.2
    title: 圆形管道 | Round ducts
    zh: |
      卷制和组对时：
      1. 内壁应对平；外径、椭圆度、锥度等应满足表 4.2.8。
      2. 一个筒节内的纵缝应至少相距 100 mm。
      3. 公称直径达到 1000 mm 的卷管应双面焊。
      4. 每节管应至少长 200 mm。
      5. 组对时纵缝应至少错开 100 mm。主管不宜在焊缝处开孔；三通支管的焊缝宜离主管焊缝至少 100 mm。
      6. 应先焊纵缝，再焊环缝。
      7. 组对处内壁的错边不得超过 1 mm。
    en: |
      In rolling and fit-up:
      1. Inside walls shall be flush. Outside diameter, roundness, taper and so on shall meet Table 4.2.8.
      2. Longitudinal seams in one shell course shall be at least 100 mm apart.
      3. Rolled duct of nominal diameter 1000 mm or more shall be welded from both sides.
      4. Each course shall be at least 200 mm long.
      5. Longitudinal seams shall be staggered by at least 100 mm. Openings in the main duct should avoid seams, and a tee branch's weld should be at least 100 mm from a seam of the main duct.
      6. Longitudinal seams shall be welded before girth seams.
      7. Inside misalignment shall not exceed 1 mm.
    stage: fit-up
    unit: mm
    limits:
      - key: seams-in-course
        item: 同一筒节纵缝间距 | Longitudinal seams in one course
        characteristic: seam-spacing
        limit: ≥ 100
      - key: course-length
        item: 单节管长 | Length of a course
        characteristic: seam-spacing
        limit: ≥ 200
      - key: stagger
        item: 组对纵缝错开距离 | Stagger of longitudinal seams
        characteristic: seam-spacing
        limit: ≥ 100
      - key: branch
        item: 三通支管焊缝距主管焊缝（宜） | Branch weld from a main seam (recommended)
        characteristic: seam-spacing
        limit: ≥ 100
      - key: misalignment
        item: 圆形管道组对内壁错边量 | Inside misalignment of round ducts
        characteristic: misalignment
        limit: ≤ 1
    errata:
      - kind: gap
        what: 条文要求锥度按表 4.2.8，但该表没有锥度一项。 | The clause sends taper to Table 4.2.8, which has no such row.
  - number: 4.2.3
    title: 方形管道 | Rectangular ducts
    zh: |
      1. 内壁应对平；截面的边长和对角线、管道直线度等应满足表 4.2.8。
      2. 壁板的拼接缝、型钢的对接缝应两面焊满。角焊缝的高度不得比最薄件的厚度小。
    en: |
      1. Inside walls shall be flush. Side length, diagonals, straightness and so on shall meet Table 4.2.8.
      2. Wall plate splices and butt welds in sections shall be fully welded on both sides. A fillet weld shall be no smaller than the thinnest part is thick.
    stage: welding
    unit: mm
    variables:
      t: 最薄件厚度 | Thickness of the thinnest part | thickness
    limits:
      - key: fillet
        item: 方形管道角焊缝焊高 | Fillet size in rectangular ducts
        characteristic: leg-size
        limit: ≥ t
    errata:
      - kind: gap
        what: 条文要求直线度按表 4.2.8，但该表没有直线度一项。 | The clause sends straightness to Table 4.2.8, which has no such row.
  - number: 4.2.4
    title: 加固肋和支撑管 | Stiffeners and stay tubes
    zh: |
      加固肋、支撑管等所用型材应有设计要求的强度。支撑管上的防磨型材应朝向来流。
    en: |
      Sections for stiffeners, stay tubes and the like shall have the design strength. The wear guard of a stay tube shall face the gas flow.
  - number: 4.2.5
    title: 加固肋与焊缝的距离 | Stiffeners and seams
    zh: |
      加固肋的对接缝应离管道纵缝至少 100 mm；加固肋应离环缝至少 50 mm。
    en: |
      A stiffener's butt welds shall be at least 100 mm from the duct's longitudinal seams, and the stiffener at least 50 mm from girth seams.
    stage: fit-up
    unit: mm
    limits:
      - key: longitudinal
        item: 加固肋对接缝距管道纵缝 | Stiffener butt weld from a longitudinal seam
        characteristic: seam-spacing
        limit: ≥ 100
      - key: girth
        item: 加固肋距环焊缝 | Stiffener from a girth seam
        characteristic: seam-spacing
        limit: ≥ 50
  - number: 4.2.6
    title: 落煤仓 | Coal bunkers
    zh: |
      1. 应依设计尺寸分成段和片，沿纵向、环向拼接。段高和每片的弧长都应至少 500 mm。
      2. 上下相邻段的纵缝应至少错开 200 mm；横向拼缝之间应错开 200 mm 以上。
    en: |
      1. A bunker shall be divided to the design sizes into courses and plates, joined by longitudinal and girth seams. Each course shall be at least 500 mm high, and each plate at least 500 mm along its arc.
      2. Longitudinal seams of adjacent courses shall be staggered by at least 200 mm, and transverse splices by 200 mm or more.
    stage: fit-up
    unit: mm
    limits:
      - key: course-height
        item: 每段高度 | Height of a course
        characteristic: seam-spacing
        limit: ≥ 500
      - key: arc-length
        item: 每片弧长 | Arc length of a plate
        characteristic: seam-spacing
        limit: ≥ 500
      - key: stagger
        item: 相邻段纵缝错开距离 | Stagger of longitudinal seams
        characteristic: seam-spacing
        limit: ≥ 200
      - key: transverse
        item: 横向拼缝错开距离 | Stagger of transverse splices
        characteristic: seam-spacing
        limit: ≥ 200
  - number: 4.2.7
    title: 落煤仓衬板和复合钢板 | Lined and clad bunkers
    zh: |
      仓内贴不锈钢等金属衬板，或用复合钢板时：
      1. 内壁焊缝应磨到与母材一样平。
      2. 衬板应紧贴仓壁，局部缝隙不得超过 3 mm。
      3. 衬板宜用塞焊固定，焊点呈梅花形。塞焊孔应机械加工，直径宜至少 10 mm，孔距应为 300 mm～400 mm。
      4. 衬板之间宜对接，并焊到仓壁上（图 4.2.7，此文本已缺失）。
      5. 复合钢板的坡口宜机械加工至见金属光泽。
      6. 复合钢板应先焊碳钢层，再焊不锈钢层。
    en: |
      Where a bunker is lined with stainless steel or another metal, or is of clad plate:
      1. Inside welds shall be ground flush with the parent metal.
      2. The liner shall lie tight to the wall, with local gaps of no more than 3 mm.
      3. The liner should be plug welded in a staggered pattern. Plug holes shall be machined, should be at least 10 mm across, and shall be 300 mm to 400 mm apart.
      4. Liner plates should be butt welded, and welded to the wall (Figure 4.2.7, lost from this copy).
      5. Grooves in clad plate should be machined to bright metal.
      6. In clad plate the carbon steel shall be welded first, then the stainless layer.
    stage: fit-up
    unit: mm
    limits:
      - key: liner-gap
        item: 衬板与仓壁局部间隙 | Local gap between liner and wall
        characteristic: contact-gap
        limit: ≤ 3
      - key: plug-diameter
        item: 塞焊孔直径（宜） | Plug hole diameter (recommended)
        characteristic: other-size
        limit: ≥ 10
      - key: plug-spacing
        item: 塞焊孔间距 | Plug hole spacing
        characteristic: other-size
        limit: 300 ~ 400
    audit:
      - figures: [2, 4, 5]
        reason: These are labels in the key to the lost figure, not quantities.
  - number: 4.2.8
    title: 管道尺寸偏差 | Duct dimensions
    zh: |
      管道和异形件的尺寸应满足表 4.2.8。
    en: |
      Ducts and special pieces shall meet Table 4.2.8.
  - section: 4.3
    title: 法兰 | Flange plates
  - number: 4.3.1
    title: 法兰尺寸 | Flange dimensions
    zh: |
      法兰外形，以及螺栓孔的位置、个数、直径等，应满足设计及相关国家标准。
    en: |
      Flange dimensions and the position, number, size and so on of bolt holes shall meet the design and the relevant national standards.
  - number: 4.3.2
    title: 法兰拼接 | Splices in flanges
    zh: |
      法兰应拼平，拼缝应躲开螺栓孔。结合面上的焊缝应磨至与母材相平。
    en: |
      Splices shall be flat and clear of bolt holes. Welds on the mating face shall be ground flush.
  - number: 4.3.3
    title: 钻孔时机 | When to drill
    zh: |
      外形尺寸和平整度经检查、矫正合格，法兰才应钻孔。
    en: |
      A flange shall be drilled only after its size and flatness have been checked, corrected and accepted.
  - number: 4.3.4
    title: 螺栓孔距 | Bolt hole spacing
    zh: |
      法兰的螺栓孔距应满足表 4.3.4。
    en: |
      Bolt hole spacing in flanges shall meet Table 4.3.4.
  - section: 4.4
    title: 补偿器 | Expansion joints
  - number: 4.4.1
    title: 波形金属补偿器 | Metal bellows
    zh: |
      1. 应先核对波节和外形尺寸与设计相符，再拼装。
      2. 宜在平台上拼。
      3. 波形板上相邻纵缝应至少相距 250 mm；不得有横缝。
      4. 波形板宜用氩弧焊或等离子焊。
      5. 密封焊缝应先做渗煤油试验，再焊内套管。套管离补偿器内壁应至少 1 mm。
      6. 拼装后的尺寸应满足表 4.4.1。
    en: |
      1. Convolutions and overall size shall be checked against the design before assembly.
      2. Assembly should be on a platform.
      3. Adjacent longitudinal seams in the corrugated plate shall be at least 250 mm apart. There shall be no transverse seams.
      4. The corrugated plate should be argon arc or plasma welded.
      5. Seal welds shall have a kerosene test before the inner sleeve is welded. The sleeve shall clear the inside wall by at least 1 mm.
      6. The assembly shall meet Table 4.4.1.
    stage: fit-up
    unit: mm
    limits:
      - key: seams
        item: 波形板相邻纵缝间距 | Spacing of longitudinal seams in the bellows
        characteristic: seam-spacing
        limit: ≥ 250
      - key: sleeve-gap
        item: 套管与补偿器内壁间隙 | Clearance between sleeve and inside wall
        characteristic: other-size
        limit: ≥ 1
  - number: 4.4.2
    title: 非金属织物补偿器 | Fabric expansion joints
    zh: |
      1. 密封皮和隔热材料应一层一层粘接。
      2. 粘密封皮时，蒙皮应干净无尘，并应粘牢。
      3. 尺寸应满足表 4.4.1。
    en: |
      1. The sealing skin and insulation shall be bonded layer by layer.
      2. The skin shall be clean and free of dust when bonded, and be firmly stuck.
      3. Dimensions shall meet Table 4.4.1.
  - number: 4.4.3
    title: 预偏装 | Presetting
    zh: |
      应按膨胀需要对补偿器预偏装。为免运输中变形，宜用螺杆临时固定。
    en: |
      Expansion joints shall be preset for the expected movement, and should be held temporarily with threaded rods against distortion in transport.
  - section: 4.5
    title: 人孔门及除灰孔 | Manhole doors and ash holes
  - number: 4.5.1
    title: 法兰 | Flanges
    zh: |
      人孔门、除灰孔的法兰应按第 4.3 节制作。
    en: |
      Flanges of manhole doors and ash holes shall be made to section 4.3.
  - number: 4.5.2
    title: 平整度 | Flatness
    zh: |
      人孔门、除灰孔的不平度最多 3 mm。
    en: |
      Manhole doors and ash holes are flat to within 3 mm.
    stage: member
    unit: mm
    limits:
      - key: flatness
        item: 人孔门及除灰孔平整度 | Flatness of manhole doors and ash holes
        characteristic: flatness
        limit: ≤ 3
  - number: 4.5.3
    title: 法兰加固肋 | Flange stiffeners
    zh: |
      人孔门法兰上，加固肋宜居于两个相邻螺栓孔的正中。
    en: |
      Stiffeners on a manhole flange should stand midway between adjacent bolt holes.
  - number: 4.5.4
    title: 启闭 | Operation
    zh: |
      人孔门应启闭自如、不卡，关上后严密。
    en: |
      A manhole door shall move freely without sticking, and close tightly.
  - number: 4.5.5
    title: 垫片 | Gaskets
    zh: |
      - 人孔门、除灰孔的法兰垫片宜是整片的。
      - 需拼接时，应做成斜口或迷宫式接口，不得搭接，也不得平口对接。
      - 接口应以耐热、有弹性的高温胶粘牢。
    en: |
      - Flange gaskets for manhole doors and ash holes should be in one piece.
      - A joint in a gasket shall be scarfed or of labyrinth form, and shall not be lapped or square-butted.
      - It shall be bonded with a heat-resistant, elastic, high-temperature adhesive.
  - number: 4.5.6
    title: 把手 | Handles
    zh: |
      人孔门、除灰孔的把手应磨光。
    en: |
      Handles of manhole doors and ash holes shall be ground smooth.
  - section: 4.6
    title: 支吊架 | Supports and hangers
  - number: 4.6.1
    title: 成型方法 | Forming
    zh: |
      卷制或压制支吊架零部件，应分多次成型。
    en: |
      Support and hanger parts shall be rolled or pressed in several steps.
  - number: 4.6.2
    title: 热弯 | Hot bending
    zh: |
      钢板、圆钢宜热弯，温度应按表 4.6.2。
    en: |
      Plate and round bar should be bent hot; the temperature shall follow Table 4.6.2.
  - number: 4.6.3
    title: 钢板冷弯 | Cold bending of plate
    zh: |
      冷弯的内半径应至少为：
      1. 板厚 12.5 mm 及以下：板厚的 1 倍。
      2. 板厚超过 12.5 mm：板厚的 2.5 倍。
    en: |
      The inside radius shall be at least:
      1. 1 times the thickness, for plate up to 12.5 mm.
      2. 2.5 times the thickness, for plate over 12.5 mm.
    stage: part
    unit: mm
    variables:
      t: 板厚 | Plate thickness | thickness
    limits:
      - key: radius
        item: 支吊架钢板冷弯内半径 | Inside radius of cold-bent plate for supports
        characteristic: bend-radius
        limit:
          t ≤ 12.5: ≥ t
          t > 12.5: ≥ 2.5 t
  - number: 4.6.4
    title: 圆钢冷弯 | Cold bending of round bar
    zh: |
      1. 直径 20 mm 及以下：内半径应至少为直径的 0.5 倍。
      2. 直径超过 20 mm：内半径应至少为直径的 2.5 倍。
      3. 有螺纹的部分不得冷弯。
    en: |
      1. Up to 20 mm in diameter, the inside radius shall be at least 0.5 times the diameter.
      2. Over 20 mm, it shall be at least 2.5 times the diameter.
      3. The threaded length shall not be cold formed.
    stage: part
    unit: mm
    variables:
      d: 圆钢直径 | Bar diameter | diameter
    limits:
      - key: radius
        item: 圆钢冷弯内半径 | Inside radius of cold-bent round bar
        characteristic: bend-radius
        limit:
          d ≤ 20: ≥ 0.5 d
          d > 20: ≥ 2.5 d
  - number: 4.6.5
    title: 合金钢标识 | Marking alloy steel
    zh: |
      制作期间，合金钢应带有标识。
    en: |
      Alloy steel shall be marked during fabrication.
  - number: 4.6.6
    title: 热处理 | Heat treatment
    zh: |
      材料、零部件的热处理应遵守 DL/T 819。
    en: |
      Heat treatment of materials and parts shall follow DL/T 819.
  - number: 4.6.7
    title: 螺纹和滚动部位 | Threads and rolling parts
    zh: |
      螺纹及滚动处应上油脂，螺纹还应防碰伤。
    en: |
      Threads and rolling parts shall be greased, and threads protected from damage.
  - number: 4.6.8
    title: 滑动支架 | Sliding supports
    zh: |
      滑动支架工作面应光滑，滑动自如、不卡。
    en: |
      The working faces of sliding supports shall be smooth and move freely without sticking.
  - number: 4.6.9
    title: 管道连接件 | Pipe attachments
    zh: |
      连接件的类型和主要尺寸应按 GB/T 17116.2、GB/T 17116.3。
    en: |
      Types and main dimensions of pipe attachments shall follow GB/T 17116.2 and GB/T 17116.3.
  - number: 4.6.10
    title: 支吊架尺寸偏差 | Dimensions of supports and hangers
    zh: |
      支吊架的尺寸应满足表 4.6.10。
    en: |
      Supports and hangers shall meet Table 4.6.10.
