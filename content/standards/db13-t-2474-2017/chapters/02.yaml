chapter: 2
title: 规范性引用文件 | Normative references
clauses:
  - number: 2
    title: 引用的标准 | Standards cited
    zh: |
      引用时带年份的，只用该年份的版本；不带年份的，用最新版及其全部修改单。
      - 钢材：GB/T 222（成分偏差）、GB/T 700（碳素钢）、GB/T 706（型钢）。
      - 焊接：GB 50661-2011（钢结构焊接）、GB/T 5117（非合金钢、细晶粒钢焊条）、GB/T 5118（热强钢焊条）、GB/T 14957（焊丝）、GB 10433（圆柱头焊钉）。
      - 无损检测：GB 3323（射线）、GB 11345（超声技术）、GB/T 29712（超声验收）、JG/T 203（钢结构超声分级）。
      - 表面处理：GB 8923.1（锈蚀等级与处理等级）。
    en: |
      A dated reference means that edition only; an undated one means the latest edition with all its amendments.
      - Steel: GB/T 222 (composition tolerances), GB/T 700 (carbon steel), GB/T 706 (sections).
      - Welding: GB 50661-2011 (structural welding), GB/T 5117 (electrodes for non-alloy and fine-grain steels), GB/T 5118 (electrodes for creep-resisting steels), GB/T 14957 (wire), GB 10433 (shear studs).
      - Non-destructive testing: GB 3323 (radiography), GB 11345 (ultrasonic techniques), GB/T 29712 (ultrasonic acceptance), JG/T 203 (ultrasonic grading of steel structures).
      - Surface preparation: GB 8923.1 (rust and preparation grades).
