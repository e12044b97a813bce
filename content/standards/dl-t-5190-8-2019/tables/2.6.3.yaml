title: 焊缝质量等级 | Weld quality grades
clause: 2.6.3
heading: 内部缺陷检测 | Testing for internal flaws
columns:
  - key: grade-1
    label: 一级 | Grade 1
  - key: grade-2
    label: 二级 | Grade 2
rows:
  - key: ut-acceptance
    group: 超声波探伤 | Ultrasonic testing
    item: 评定等级 | Acceptance level
    cells:
      grade-1: I
      grade-2: II
  - key: ut-level
    group: 超声波探伤 | Ultrasonic testing
    item: 检验等级 | Testing level
    cells:
      grade-1: B
      grade-2: B
  - key: ut-share
    group: 超声波探伤 | Ultrasonic testing
    item: 探伤比例 | Share tested
    cells:
      grade-1: 100%
      grade-2: 20%
  - key: rt-acceptance
    group: 射线探伤 | Radiographic testing
    item: 评定等级 | Acceptance level
    cells:
      grade-1: II
      grade-2: III
  - key: rt-level
    group: 射线探伤 | Radiographic testing
    item: 检验等级 | Testing level
    cells:
      grade-1: AB
      grade-2: AB
  - key: rt-share
    group: 射线探伤 | Radiographic testing
    item: 探伤比例 | Share tested
    cells:
      grade-1: 100%
      grade-2: 20%
notes:
  - 比例应按焊缝条数算，类型和施焊条件都相同的归为一组；应至少探 1 条，探伤长度至少 200 mm。 | The share shall be counted by number of welds of one type and welding condition. At least 1 weld, and a length of at least 200 mm, shall be tested.
