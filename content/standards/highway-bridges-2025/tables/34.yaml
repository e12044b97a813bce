title: 喷砂前钢结构表面清理要求 | Cleaning steel before blasting
clause: 8.2.2
stage: coating
heading: 类别 | Contaminant
columns:
  - {key: cleaning, label: 清理方法 | Cleaning}
  - {key: instrument, label: 检测方法 | Instrument}
  - {key: requirement, label: 检验标准：要求 | Requirement}
  - {key: test, label: 检验标准：方法或依据 | Test or standard}
rows:
  - key: oil
    item: 油污 | Oil and grease
    cells:
      cleaning: 用专用清洗剂洗或擦 | Wash or wipe with a purpose-made cleaner
      instrument: —
      requirement: 看不到油迹 | No visible oil
      test: 洒水法或验油试纸法 | Water sprinkling or oil test paper
  - key: salts
    item: 可溶性盐分（以可溶性氯化物含量计） | Soluble salts, as soluble chloride content
    characteristic: process
    unit: µg/cm²
    limits:
      requirement: ≤ 7
    cells:
      cleaning: 用高压淡水冲 | High-pressure fresh water
      instrument: 盐分测试仪 | Salt meter
      test: GB/T 18570.6、GB/T 18570.9 | GB/T 18570.6, GB/T 18570.9
  - key: dust
    item: 表面灰尘 | Dust
    cells:
      cleaning: 真空吸尘，或用不含油、水的压缩空气吹 | Vacuum cleaner, or compressed air free of oil and water
      instrument: —
      requirement: 灰尘清洁度 ≤ 3 级 | Dust rating ≤ 3
      test: GB/T 18570.3
  - key: marks
    item: 粉笔记号、涂料等附着物 | Chalk marks, paint and other deposits
    cells:
      cleaning: 人工除去 | By hand
      instrument: —
      requirement: 看不到杂物 | No visible foreign matter
      test: 目视 | By eye
