chapter: D
title: 圆柱头焊钉焊接工艺评定（规范性） | Qualification of stud welding (normative)
clauses:
  - section: D.1
    title: 一般要求 | General
  - number: D.1.1
    title: 试验钢板 | Test plate
    zh: |
      试验钢板应与生产用板同材质，厚度取较厚的。
    en: |
      The test plate shall be of the same material as in production, and is chosen from the thicker plate.
  - number: D.1.2
    title: 焊钉 | Studs
    zh: |
      焊钉的成分和力学性能应合乎规定。
    en: |
      The composition and mechanical properties of the studs shall be as specified.
  - number: D.1.3
    title: 瓷环 | Ferrules
    zh: |
      瓷环应满足 GB/T 10433。
    en: |
      Ceramic ferrules shall meet GB/T 10433.
  - number: D.1.4
    title: 设备与重新评定 | Equipment and requalification
    zh: |
      试验应使用与生产相同的焊接设备。焊接方法不同，应各自评定。
      出现以下任一情况，应重评：
      a) Q370 级以上的钢材，钢种有变；
      b) 焊钉直径有变，或端头镶嵌（喷涂）的稳弧脱氧剂有变；
      c) 焊机及配套焊枪的形式、型号、规格有变；
      d) 瓷环的材料、规格有变；
      e) 电流变动 ±10% 以上；焊接时间在 1.0 s 以上的变动超过 0.2 s，在 1.0 s 以下的变动超过 0.1 s；
      f) 伸出长度、提升高度各自变动超过 1 mm；
      g) 焊位偏离平焊 15° 以上，或立焊、仰焊位置有变。
    en: |
      Tests shall use the same welding equipment as production. Each welding method shall be qualified separately.
      Any of these shall lead to requalification:
      a) a change of steel grade at Q370 or above;
      b) a change of stud diameter, or of the arc-stabilising deoxidiser set in or sprayed on its tip;
      c) a change in the form, model and size of the welding machine and its gun;
      d) a change of ferrule material and size;
      e) a change of ±10% or more in current; a change in weld time of more than 0.2 s when it is 1.0 s or longer, or more than 0.1 s when it is 1.0 s or shorter;
      f) a change of more than 1 mm in protrusion and in lift, each taken separately;
      g) a change of 15° or more from the flat position, or a change of vertical or overhead position.
    errata:
      - kind: misprint
        what: d) 项写作“磁环”。 | Item d) has "magnetic ring".
        reading: 应是同音的“瓷环”。 | "Ceramic ferrule", which sounds the same in Chinese.
  - section: D.2
    title: 试验和检验 | Tests and inspection
  - number: D.2.1
    title: 记录参数 | Recording parameters
    zh: |
      试验的施焊参数应记下。
    en: |
      Welding parameters shall be recorded during the test.
  - number: D.2.2
    title: 试验数量 | Number of studs
    zh: |
      评定共用 6 个焊钉：3 个敲弯 30° 检验，3 个做拉伸。
    en: |
      Qualification takes 6 studs: 3 are hammered over to 30°, and 3 are tested in tension.
  - section: D.3
    title: 弯曲和拉伸检验 | Bend and tensile tests
  - number: D.3.1
    title: 弯曲试验 | Bend test
    zh: |
      把焊钉锤弯到 30°。焊脚上肉眼看不到裂缝，该焊缝合格；看得到则不合格。
      - 3 个都合格：本组合格。
      - 2 个不合格：本组不合格。
      - 1 个不合格：加倍补做，补做的都合格，本组才合格。
    en: |
      The stud is hammered over to 30°. Its weld passes if no crack is visible in the collar, and otherwise fails.
      - If all 3 pass, the set passes.
      - If 2 fail, the set fails.
      - If 1 fails, twice the number are tested again, and the set passes if all of those do.
  - number: D.3.2
    title: 拉伸试验 | Tensile test
    zh: |
      断在焊钉上，且拉力达到 GB/T 10433 的要求，该焊缝合格；否则不合格。
      - 3 个都合格：本组合格。
      - 2 个不合格：本组不合格。
      - 1 个不合格：加倍补做，补做的都合格，本组才合格。
    en: |
      A weld passes if the break is in the stud and the load meets GB/T 10433, and otherwise fails.
      - If all 3 pass, the set passes.
      - If 2 fail, the set fails.
      - If 1 fails, twice the number are tested again, and the set passes if all of those do.
  - number: D.4
    title: 焊接工艺评定报告 | Qualification report
    zh: |
      评定报告应写明：
      a) 钢板与焊钉的规格、成分、力学性能等；
      b) 焊接条件与工艺参数；
      c) 外观检验的结果；
      d) 弯曲的结果；
      e) 拉伸的结果；
      f) 结论。
    en: |
      The report shall give:
      a) the size, composition, mechanical properties and the like of the plate and studs;
      b) the welding conditions and parameters;
      c) the results of visual inspection;
      d) the bend test results;
      e) the tensile test results;
      f) the conclusion.
