chapter: 4
title: 炉管安装 | Installation of heater tubes
clauses:
  - section: 4.1
    title: 一般规定 | General
  - number: 4.1.1
    title: 相关工程的检查 | Checking related work
    zh: |
      装炉管之前，应对照设计文件检查：相关的钢结构；管板、管架、定位管的安装；炉衬的施工。
    en: |
      Before tubes are installed, the related steelwork, tube sheets, tube supports, locating sleeves and lining shall be checked against the design documents.
  - number: 4.1.2
    title: 炉管的检查 | Checking the tubes
    zh: |
      炉管应逐根或逐组对照设计文件和有关标准检查，再安装。
    en: |
      Each tube or group of tubes shall be checked against the design documents and the relevant standards before it is installed.
  - number: 4.1.3
    title: 加固与保护 | Bracing and protection
    zh: |
      检验、运输、安装炉管时，应按需要加固和保护。
    en: |
      Tubes shall be braced and protected as needed during inspection, transport and installation.
  - number: 4.1.4
    title: 清扫 | Cleaning
    zh: |
      炉管必须先清扫、护好管口，再安装。
    en: |
      Before installation, tubes must be cleaned out and their ends protected.
  - number: 4.1.5
    title: 炉管焊接 | Welding tubes
    zh: |
      炉管应按设计文件焊接。
    en: |
      Tubes shall be welded as the design documents specify.
  - section: 4.2
    title: 炉管安装 | Installing the tubes
  - number: 4.2.1
    title: 吊装与穿管 | Lifting and threading
    zh: |
      吊立管应平稳，不得碰撞炉衬。穿卧管不得碰撞炉衬、管板或管架。
    en: |
      Vertical tubes shall be lifted steadily and shall not strike the lining. Horizontal tubes shall not strike the lining, tube sheets or supports as they are threaded in.
  - number: 4.2.2
    title: 导向管与定位管 | Guide pins and locating sleeves
    zh: |
      装立管时，导向管和定位管的尺寸必须装准，让炉管在开炉、停炉时伸缩自如。
    en: |
      For vertical tubes, guide pins and locating sleeves must be set accurately, so that the tubes can expand and contract freely at start-up and shutdown.
  - number: 4.2.3
    title: 炉外上支承 | Top support outside the heater
    zh: |
      立管上端支承在炉外的，每根吊管的 2 个支耳应平搁在吊管梁上。
      支耳离梁的间隙较大，或炉管偏斜较多，可在支耳下加垫铁找正。之后必须选相应的焊条，把垫铁牢牢点焊在梁上。
    en: |
      Where vertical tubes hang from outside the heater, the 2 lugs of each hanging tube shall rest level on the hanger beam.
      If there is a large gap under a lug, or the tube is well out of plumb, shims may be put under the lug. They must then be tack welded firmly to the beam with a suitable electrode.
  - number: 4.2.4
    title: 炉内吊管 | Hanging inside the heater
    zh: |
      立管吊在炉内的，上部的弯头或弯管应贴住吊钩，让吊钩真正受力。
      拉钩装好后，炉管应仍能自由伸缩。
    en: |
      Where vertical tubes hang inside the heater, the top return bends shall touch the hooks, so that the hooks really carry the load.
      Tie-back hooks shall leave the tubes free to expand and contract.
  - number: 4.2.5
    title: 炉内下支承 | Bottom support inside the heater
    zh: |
      立管支承在炉内下部的，下弯头或弯管所带的导向管应能插进炉底的定位管，不得硬行对中。
    en: |
      Where vertical tubes are supported at the bottom inside the heater, the guide pin on each lower bend shall enter its locating sleeve in the floor. It shall not be forced into line.
  - number: 4.2.6
    title: 卧管的位置 | Position of horizontal tubes
    zh: |
      卧管装好后，应对照设计文件，检查管端和扩面段端部相对管板的位置。
    en: |
      Once horizontal tubes are in, the positions of the tube ends, and of the ends of their extended surface, relative to the tube sheets shall be checked against the design documents.
  - section: 4.3
    title: 炉管系统试压 | Pressure testing the coil
  - number: 4.3.1
    title: 试验压力 | Test pressure
    zh: |
      水压试验的压力应按设计文件。
    en: |
      The hydrostatic test pressure shall be as the design documents specify.
  - number: 4.3.2
    title: 弹簧支吊架 | Spring hangers
    zh: |
      炉管由弹簧支吊架支承的，应用卡板锁住支吊架，不让弹簧受力。
    en: |
      Where tubes are carried by spring hangers, the hangers shall be locked with stop plates so that the springs take no load.
  - number: 4.3.3
    title: 试压用水 | Test water
    zh: |
      试压应用洁净水。
      试奥氏体不锈钢炉管的水，氯离子不得多于 25 mg/L，水温不得在 5 °C 以下。
      冬季试压应防冻。
    en: |
      Test water shall be clean.
      For austenitic stainless steel tubes, it shall hold no more than 25 mg/L of chloride ions and be no colder than 5 °C.
      Tests in winter shall be protected against freezing.
    stage: erection
    unit: °C
    limits:
      - key: chloride
        item: 试压水的氯离子含量，奥氏体不锈钢炉管 | Chloride in test water, austenitic stainless tubes
        characteristic: process
        limit: ≤ 25
        unit: mg/L
      - key: water
        item: 试压水温 | Temperature of test water
        characteristic: process
        limit: ≥ 5
        note: 写在奥氏体不锈钢炉管的一句里；是否也管其他炉管，条文没有明说 | Stated in the sentence on austenitic stainless tubes; the clause does not say whether it covers other tubes too
  - number: 4.3.4
    title: 保压与合格标准 | Holding and acceptance
    zh: |
      试验压力应保持至少 30 min，其间全面检查各焊缝和连接处。
      合格的标准：压力不降，不漏，不发汗，目测没有变形。
    en: |
      The test pressure shall be held for at least 30 min, while all welds and connections are fully inspected.
      The coil passes if there is no pressure drop, leak, sweating or visible deformation.
    stage: erection
    unit: min
    limits:
      - key: holding
        item: 水压试验保压时间 | Holding time in the hydrostatic test
        characteristic: time
        limit: ≥ 30
  - number: 4.3.5
    title: 放水吹扫 | Draining
    zh: |
      试压一合格，就必须放净水，再用压缩空气吹净管内余水。
    en: |
      As soon as the test is passed, the coil must be drained and the remaining water blown out with compressed air.
