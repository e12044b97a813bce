title: 一、二级焊缝质量等级及缺陷分级 | Testing and flaw grading of grade 1 and 2 welds
clause: 4.11.5
heading: 内部缺陷探伤 | Testing for internal flaws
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
      grade-1: II
      grade-2: III
  - key: ut-level
    group: 超声波探伤 | Ultrasonic testing
    item: 检验等级 | Testing level
    cells:
      grade-1: B
      grade-2: B
  - key: ut-extent
    group: 超声波探伤 | Ultrasonic testing
    item: 探伤比例 | Extent of testing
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
  - key: rt-extent
    group: 射线探伤 | Radiographic testing
    item: 探伤比例 | Extent of testing
    cells:
      grade-1: 100%
      grade-2: 20%
notes:
  - 探伤比例的算法见 4.11.5。 | 4.11.5 says how the extent of testing is counted.
