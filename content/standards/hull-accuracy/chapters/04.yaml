chapter: 4
title: 船台装配标准（大合拢） | Erection on the berth
clauses:
  - number: 4.0.1
    title: 船台合拢精度 | Accuracy of erection on the berth
    starts: 第四章
    zh: |
      大合拢时的中心线、水平度、肋距、定位高度、舱壁垂直度和主尺度见表 4.0.1。
    en: |
      Table 4.0.1 gives the centrelines, levelness, frame spacing, setting heights, bulkhead verticality and main dimensions in erection on the berth.
