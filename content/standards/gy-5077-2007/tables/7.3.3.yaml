title: 不离心处理的热浸镀锌层厚度要求 | Thickness of hot-dip galvanising that is not centrifuged
clause: 7.3.3
stage: coating
unit: µm
variables:
  t: 构件厚度 | Steel thickness | thickness
rows:
  - key: local
    item: 铁塔零部件锌层局部厚度 | Local zinc thickness on tower parts
    characteristic: coating-thickness
    limit:
      t < 6: ≥ 55
      t ≥ 6: ≥ 70
  - key: mean
    item: 铁塔零部件锌层平均厚度 | Mean zinc thickness on tower parts
    characteristic: coating-thickness
    limit:
      t < 6: ≥ 85
      t ≥ 6: ≥ 100
errata:
  - kind: ocr
    cells:
      - local
      - mean
    what: 所据文本的表头有三列，数据却有四列，数值都比表头靠右一列。 | In this copy the heading has three columns and the rows four, so the figures stand one column to the right of their headings.
    reading: '依次是构件厚度、局部厚度、平均厚度：6 mm 及以上为 70 和 100，不足 6 mm 为 55 和 85。 | They run steel thickness, local, mean: 70 and 100 for 6 mm or more, and 55 and 85 below 6 mm.'
