chapter: 11
title: 预拼装 | Trial assembly
clauses:
  - number: 11.1
    title: 预拼装台架 | The assembly stand
    zh: |
      预拼装应上台架；台架的刚度及其基础的承载力应足够。
      梁段同台架的临时连接应松开，使梁段不受约束。
    en: |
      Trial assembly shall be on a stand that is stiff enough, with foundations of enough bearing capacity.
      Temporary connections to the stand shall be released so that the segments lie free.
  - number: 11.2
    title: 连续匹配预拼装 | Continuous matched assembly
    zh: |
      每造完一批梁段，应做连续匹配预拼装，每批应至少 3 段。
      检查合格后，末尾一段留下并移到前面，与下一批匹配；其他各段吊离台架。
    en: |
      Each finished batch shall have a continuous matched trial assembly of at least 3 segments.
      When it has passed, the last segment stays and moves forward to join the next batch. The others are lifted off the stand.
  - number: 11.3
    title: 拼接处的检查 | Checking the splices
    zh: |
      板层应贴紧；同时查看拼接处是否互相抵触、螺栓是否难拧。
    en: |
      Plies shall be in close contact, and splices checked for clashes and for bolts that are hard to tighten.
  - number: 11.4
    title: 通孔率 | Hole pass rate
    zh: |
      尺寸和线形合格以后，逐个用试孔器检查螺栓孔。
      试孔器比设计孔径小 1.5 mm；应 100% 的孔都能自由通过才算合格。
    en: |
      Once the dimensions and line have passed, every bolt hole is tried with a gauge pin.
      The pin is 1.5 mm under the design hole diameter, and 100% of holes shall pass it freely.
    stage: trial-assembly
    unit: '%'
    limits:
      - key: pass-rate
        item: 螺栓孔通孔率 | Pass rate of bolt holes
        characteristic: hole-pass-rate
        limit: ≥ 100
        note: 试孔器比设计孔径小 1.5 mm | Gauge pin 1.5 mm under the design hole diameter
  - number: 11.5
    title: 临时连接件 | Temporary connectors
    zh: |
      供桥上连接梁段用的临时连接件，宜等预拼装合格再装。
    en: |
      The temporary connectors that join segments on the bridge should be fitted after the trial assembly has passed.
  - number: 11.6
    title: 磨光顶紧 | Full-contact bearing
    zh: |
      磨光顶紧的部位以 0.2 mm 塞尺检查；塞入的深度，不应大于需顶紧长度的 1/4。
    en: |
      Faces ground for full-contact bearing are checked with a 0.2 mm feeler gauge. It shall enter no further than 1/4 of the length required to bear.
    stage: trial-assembly
    unit: mm
    variables:
      L: 要求顶紧的长度 | Length required to bear | length
    limits:
      - key: feeler-depth
        item: 0.2 mm 塞尺在顶紧处的插入深度 | Depth to which a 0.2 mm feeler gauge enters a bearing joint
        characteristic: other-size
        limit: ≤ L/4
  - number: 11.7
    title: 预拼装的检验 | Inspecting the trial assembly
    zh: |
      检验应避开日照影响，并应详细记录。
      偏差应满足表 16。
    en: |
      Inspection shall be done free of the effect of sunshine, and shall be recorded in detail.
      Deviations shall meet Table 16.
