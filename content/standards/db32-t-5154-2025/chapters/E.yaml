chapter: E
title: 焊接接头超声波探伤质量要求（规范性） | Quality requirements in ultrasonic testing of welded joints (normative)
clauses:
  - number: E.1
    title: 通则 | General
    zh: |
      超声波探伤的方法和结果分级，应同时满足 GB/T 11345—2023 和本附录。
    en: |
      The method of ultrasonic testing and the grading of results shall meet both GB/T 11345—2023 and this annex.
  - number: E.2
    title: 距离-波幅曲线 | Distance-amplitude curves
    zh: |
      距离-波幅曲线应按表 E.1。
    en: |
      Distance-amplitude curves shall follow Table E.1.
  - section: E.3
    title: 缺陷评定 | Assessing flaws
  - number: E.3.1
    title: 危害性缺陷 | Harmful flaws
    zh: |
      信号高于评定线，应留意它像不像裂纹一类的危害性缺陷。
      有疑问的，应换探头角度、加探伤面、看动态波形，并联系结构和工艺特点来判断。
      凭波形判不准的，应加做别的检验，综合判定。
    en: |
      A signal above the evaluation line shall be examined for signs of a crack or other harmful flaw.
      In doubt, the tester shall change the probe angle, scan from more faces, watch the echo dynamics, and consider the structure and procedure.
      If the echo still cannot be judged, other tests shall be added for an overall verdict.
  - number: E.3.2
    title: 短缺陷的计长 | Short indications
    zh: |
      最高波幅落在 II 区（长度评定区）的缺陷，指示长度不足 10 mm 的算 5 mm。
    en: |
      A flaw whose peak echo is in zone II (length assessment) counts as 5 mm if its indicated length is under 10 mm.
  - number: E.3.3
    title: 相邻缺陷 | Neighbouring flaws
    zh: |
      两个缺陷在各方向上相距都不足 8 mm 的，算作一个，指示长度相加。
    en: |
      Two flaws less than 8 mm apart in every direction count as one, with their indicated lengths added.
  - number: E.4
    title: 检验结果的等级分类 | Grading the results
    zh: |
      最高波幅落在 II 区（长度评定区）的缺陷，凭单个指示长度和累计长度查表 E.2 定级。
      达到表中该等级要求的合格，达不到的不合格。
    en: |
      Flaws whose peak echo is in zone II (length assessment) are graded in Table E.2 by their single and cumulative indicated lengths.
      A weld passes if it meets its class in that table, and otherwise fails.
  - number: E.5
    title: 复验 | Retesting
    zh: |
      不合格的缺陷应返修。
      修好后，返修处和补焊影响到的区域应照原条件再探，所见缺陷应依本附录评定。
    en: |
      Unacceptable flaws shall be repaired.
      The repair and the area affected by it shall then be retested under the original conditions, and any flaw assessed under this annex.
