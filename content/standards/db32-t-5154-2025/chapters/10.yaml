chapter: 10
title: 匹配制造 | Match fabrication
clauses:
  - section: 10.1
    title: 一般要求 | General
  - number: 10.1.1
    title: 拼装场地 | Assembly yard
    zh: |
      场地应够大、平整，配有起吊设备；支点不应下沉。
    en: |
      The yard shall be large enough and level, with suitable lifting equipment. Supports shall not settle.
  - number: 10.1.2
    title: 专用胎架 | Dedicated jigs
    zh: |
      块体和节段的匹配制造应连续进行，并使用专用组装胎架。
    en: |
      Blocks and segments shall be match fabricated in a continuous run on dedicated assembly jigs.
  - number: 10.1.3
    title: 只用合格构件 | Accepted members only
    zh: |
      构件没检验过或没通过检验的，不应组焊。
    en: |
      A member that is uninspected or has failed inspection shall not be fitted or welded in.
  - number: 10.1.4
    title: 测量时机 | When to measure
    zh: |
      宜在温度不变的时段测量。
    en: |
      Measurements should be taken while the temperature is steady.
  - number: 10.1.5
    title: 偏差积累 | Build-up of deviations
    zh: |
      块体、节段组装后，对同一接缝两侧端面的各项偏差，应留意它们是否朝同一方向（正或负）累积。
    en: |
      After blocks or segments are fitted up, care shall be taken that deviations of the two end faces at one joint do not build up in one direction, plus or minus.
  - number: 10.1.6
    title: 焊前检验 | Inspection before welding
    zh: |
      块体、节段组装完，检验合格才可焊接。
    en: |
      A fitted-up block or segment may be welded only after passing inspection.
  - number: 10.1.7
    title: 解除约束后测量 | Measuring free of restraint
    zh: |
      应先解除胎架对块体、节段的约束，再检测尺寸。
    en: |
      Dimensions shall be checked after the block or segment has been released from the jig.
  - number: 10.2
    title: 块体匹配制造 | Match fabrication of blocks
    zh: |
      块体的匹配制造应满足表 18。
    en: |
      Match fabrication of blocks shall meet Table 18.
  - number: 10.3
    title: 节段匹配制造 | Match fabrication of segments
    zh: |
      节段的匹配制造应满足表 19。
    en: |
      Match fabrication of segments shall meet Table 19.
