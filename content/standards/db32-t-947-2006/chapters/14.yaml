chapter: 14
title: 包装、存放与运输 | Packing, storage and transport
clauses:
  - number: 14.1
    title: 包装 | Packing
    zh: |
      涂层干了以后，应把高强度螺栓连接部位包起来；包装、存放都不应伤到摩擦面。
      拼接板、螺栓、螺母和垫圈等小件应装箱并作标记。
    en: |
      Once the coating is dry, high-strength bolted connections shall be wrapped. Packing and storage shall not harm the faying surfaces.
      Splice plates, bolts, nuts, washers and other small items shall be boxed and marked.
  - number: 14.2
    title: 封闭 U 形肋 | Closing U-ribs
    zh: |
      不论板单元还是梁段，U 形肋的端口都应封住，不让水和杂物进去。
    en: |
      U-rib ends on both panels and segments shall be closed against water and debris.
  - number: 14.3
    title: 梁段存放 | Storing segments
    zh: |
      各支承点受力应均匀。
      场地应平整坚实，支承处不得不均匀下沉。
    en: |
      All supports shall be evenly loaded.
      The ground shall be level and firm, and the supports shall not settle unevenly.
  - number: 14.4
    title: 船运 | Transport by ship
    zh: |
      用船运梁段，应先验算稳定性再装船，抗倾覆安全系数应至少 1.5。
      绑扎、固定和运输应遵守船运的规定。
    en: |
      Stability shall be calculated before a segment is loaded on a ship, with a safety factor against overturning of at least 1.5.
      Lashing, securing and carriage shall follow the shipping rules.
    stage: general
    unit: ratio
    limits:
      - key: overturning
        item: 船运的抗倾覆安全系数 | Safety factor against overturning on a ship
        characteristic: process
        limit: ≥ 1.5
