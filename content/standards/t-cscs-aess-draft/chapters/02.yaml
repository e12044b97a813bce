chapter: 2
title: 术语 | Terms
clauses:
  - number: 2.0.1
    term: 建筑暴露钢结构 | architecturally exposed structural steel
    zh: |
      一类对外观品质有要求的建筑钢结构，使用者能直接看到其构件（涂装）的表面。
    en: |
      Building steelwork whose (coated) surfaces users see directly, and whose appearance matters.
  - number: 2.0.2
    term: 外观品质等级 | appearance grade
    zh: |
      衡量暴露钢结构完工后外观好坏的等级。
    en: |
      The scale by which the finished look of exposed steelwork is judged.
  - number: 2.0.3
    term: 视距 | viewing distance
    zh: |
      从人眼到暴露构件的最短距离。
    en: |
      The shortest distance from an observer's eye to an exposed member.
  - number: 2.0.4
    term: 制作安装级别 | workmanship level
    zh: |
      衡量制作和安装有多精细的级别。
    en: |
      The scale by which the fineness of fabrication and erection is judged.
  - number: 2.0.5
    term: 涂装级别 | coating level
    zh: |
      衡量涂层表面效果的级别。
    en: |
      The scale by which the finish of a coating is judged.
  - number: 2.0.6
    term: 视觉样板 | visual mock-up
    zh: |
      一种样板，借以展示、评估完工后的真实外观。可以是足尺实物、按比例的实物模型、部件样品等。
    en: |
      A sample that shows the finished look and lets it be judged. It may be full size, a scale model, a sample component or the like.
  - number: 2.0.7
    term: 涂层摩擦面 | coated faying surface
    zh: |
      涂了防腐底漆的高强度螺栓摩擦面；测摩擦系数的抗滑移试验也带着底漆做。
    en: |
      A faying surface of a high-strength bolted joint that carries anti-corrosion primer. Its slip factor is found by testing with the primer on.
  - number: 2.0.8
    term: 涂层找平材料 | coating filler
    zh: |
      使涂装面更平整的装饰性材料。其粘结强度、耐水、耐久等性能要与原涂层相配，且不能损害防火性能。
    en: |
      A decorative material that evens out a coated surface. Its bond strength, water resistance, durability and so on have to match the coating, and it cannot impair fire performance.
