chapter: D
title: 圆柱头焊钉焊接工艺评定 | Procedure qualification for stud welding
clauses:
  - section: D.1
    title: 一般要求 | General
  - number: D.1.1
    title: 试验用钢板 | Test plate
    zh: 试验钢板应与生产所用的同材质，并按其中较厚的板选用。
    en: The test plate shall be of the production material, chosen to match the thicker plate.
  - number: D.1.2
    title: 试验用焊钉 | Test studs
    zh: 焊钉的成分与力学性能应达到规定。
    en: The studs' composition and mechanical properties shall be as specified.
  - number: D.1.3
    title: 瓷环 | Ceramic ferrules
    zh: 所用瓷环应满足 GB/T 10433。
    en: Ferrules shall meet GB/T 10433.
  - number: D.1.4
    title: 设备与重新评定 | Equipment and requalification
    zh: |
      试验应使用与生产一样的焊接设备。焊接方法不同的，应各自评定。
      出现以下任一变化，应重做评定：
      a) 换了 Q370 级以上的钢种；
      b) 换了焊钉直径，或换了镶嵌、喷涂在钉端的稳弧脱氧剂；
      c) 换了焊机及配套焊枪的形式、型号、规格；
      d) 换了瓷环的材料、规格；
      e) 电流变动 ±10% 以上；焊接时间在 1 s 以上而变动大于 0.2 s，或在 1 s 以下而变动大于 0.1 s；
      f) 焊钉的伸出长度、提升高度各自变动大于 1 mm；
      g) 焊接位置偏离平焊 15° 以上，或立焊、仰焊位置有变。
    en: |
      The test shall use the same welding equipment as production. Each welding process shall be qualified separately.
      Any of these changes shall be requalified:
      a) type of steel, at grade Q370 and above;
      b) stud diameter, or the arc-stabilising deoxidiser set in or sprayed on the stud tip;
      c) form, model and size of the welding machine and its gun;
      d) ferrule material and size;
      e) current by ±10% or more; or weld time by more than 0.2 s when it is 1 s or longer, or by more than 0.1 s when it is below 1 s;
      f) stud protrusion or lift, each by more than 1 mm;
      g) position by 15° or more from flat, or a change of vertical or overhead position.
    errata:
      - kind: ocr
        what: 所据文本 d) 项作“磁环”。 | Item d) in this copy says "magnetic ring", a homophone of ferrule.
        reading: 应是“瓷环”，同 D.1.3。 | The ceramic ferrule, as in D.1.3.
  - section: D.2
    title: 试验和检验 | Tests and inspection
  - number: D.2.1
    title: 记录参数 | Recording parameters
    zh: 试验所用的焊接参数应记下来。
    en: The welding parameters of the test shall be recorded.
  - number: D.2.2
    title: 焊钉焊缝外观 | Appearance of stud welds
    zh: 焊钉焊缝的外观应满足 `9.1`（原文如此）。
    en: The appearance of stud welds shall meet `9.1` (as printed).
    errata:
      - kind: xref
        what: 所引的第 9.1 节是焊接的一般要求，没有外观标准。 | Section 9.1, to which it refers, has general welding rules and no appearance criteria.
        reading: 可能是第 10.6.1 条（整圈挤出焊脚）；若像其他误引那样只差一章，则是第 10.1 节。 | Probably clause 10.6.1 (a full collar), or section 10.1 if the number is one chapter out like the other wrong references.
  - number: D.2.3
    title: 试验数量 | Number of studs
    zh: 评定共用 6 个焊钉：3 个敲弯到 30°，另 3 个做拉伸。
    en: Qualification takes 6 studs, of which 3 are hammered over to 30° and 3 are tested in tension.
  - section: D.3
    title: 弯曲和拉伸检验 | Bend and tensile tests
  - number: D.3.1
    title: 弯曲试验 | Bend test
    zh: |
      把焊钉锤弯到 30°。焊脚上肉眼看不到裂缝，这个焊钉即合格，否则不合格。
      - 3 个都合格，本组合格。
      - 有 2 个不合格，本组不合格。
      - 有 1 个不合格，加倍补试；补试的都合格，本组才合格。
    en: |
      The stud is hammered over to 30°. It passes if no crack in its collar is visible to the naked eye, and otherwise fails.
      - If all 3 pass, the set passes.
      - If 2 fail, the set fails.
      - If 1 fails, twice as many are retested, and the set passes if all of those do.
  - number: D.3.2
    title: 拉伸试验 | Tensile test
    zh: |
      断在焊钉本身，且荷载达到 GB/T 10433 的要求，这个焊钉即合格，否则不合格。
      - 3 个都合格，本组合格。
      - 有 2 个不合格，本组不合格。
      - 有 1 个不合格，加倍补试；补试的都合格，本组才合格。
    en: |
      A stud passes if it breaks in the stud itself at a load that meets GB/T 10433, and otherwise fails.
      - If all 3 pass, the set passes.
      - If 2 fail, the set fails.
      - If 1 fails, twice as many are retested, and the set passes if all of those do.
  - number: D.4
    title: 焊接工艺评定报告 | Qualification report
    zh: |
      报告中应写明：
      a) 钢板与焊钉的规格、成分、力学性能等；
      b) 焊接条件与工艺参数；
      c) 外观检查的结果；
      d) 弯曲试验的结果；
      e) 拉伸试验的结果；
      f) 结论。
    en: |
      The report shall give:
      a) the size, composition, mechanical properties and so on of the plate and studs;
      b) the welding conditions and parameters;
      c) the results of visual inspection;
      d) the bend test results;
      e) the tensile test results;
      f) the conclusion.
