chapter: E
title: 焊接接头超声波探伤质量要求 | Ultrasonic acceptance of welded joints
clauses:
  - number: E.1
    title: 通则 | General
    zh: 接头的超声波检测，方法应依 GB/T 11345，还应满足本附录。
    en: Ultrasonic testing of joints shall follow GB/T 11345 and also meet this annex.
  - number: E.2
    title: 距离—波幅曲线 | Distance-amplitude curves
    zh: 距离—波幅曲线的灵敏度应依表 E.1。
    en: The sensitivity of the distance-amplitude curves shall follow Table E.1.
  - section: E.3
    title: 缺陷评定 | Evaluating flaws
  - number: E.3.1
    title: 危害性缺陷的判别 | Recognising harmful flaws
    zh: |
      信号高过评定线时，应留意它像不像裂纹等危害性缺陷。
      有疑问的，应换探头角度、加探伤面、看动态波形，并联系结构和工艺特点来判断。
      凭波形仍判不准的，应加做别的检验，综合判定。
    en: |
      A signal above the evaluation line shall be watched for signs of a crack or other harmful flaw.
      If in doubt, it shall be judged by changing the probe angle, scanning from more faces, watching the echo dynamics and considering the structure and process.
      If the echo still cannot be read with confidence, other tests shall be added and the results judged together.
  - number: E.3.2
    title: 短缺陷的计长 | Length of short flaws
    zh: 最高回波落在 II 区（长度评定区）而指示长度不足 10 mm 的缺陷，算作 5 mm。
    en: A flaw whose peak echo is in zone II (the sizing zone) and whose indicated length is under 10 mm counts as 5 mm.
  - number: E.3.3
    title: 相邻缺陷的合并 | Combining neighbouring flaws
    zh: 两个缺陷在各方向上相距都不足 8 mm 的，当作一个，指示长度相加。
    en: Two flaws less than 8 mm apart in every direction count as one, with their indicated lengths added.
  - number: E.4
    title: 检验结果的等级分类 | Grading the results
    zh: |
      最高回波落在 II 区（长度评定区）的缺陷，依表 E.2 定级，看单个的指示长度和多个的累计长度。
      达到表中相应等级即合格，达不到即不合格。
    en: |
      Flaws whose peak echo is in zone II (the sizing zone) are graded to Table E.2, by single indicated length and summed length.
      A weld passes if it meets its grade in that table, and otherwise fails.
  - number: E.5
    title: 复验 | Retesting
    zh: |
      缺陷不合格就应返修。
      修好后，应以原来的检测条件复查返修处及受补焊影响的区域，所见缺陷仍应依本附录评定。
    en: |
      Unacceptable flaws shall be repaired.
      The repair and the area affected by it shall then be retested under the original conditions, and any flaws evaluated to this annex.
