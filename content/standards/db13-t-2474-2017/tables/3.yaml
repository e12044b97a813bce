title: 一、二级焊缝质量等级及缺陷分级 | Testing of grade 1 and grade 2 welds
clause: 5.5.5
stage: welding
heading: 内部缺陷探伤 | Testing for internal defects
columns:
  - { key: grade-1, label: 一级 | Grade 1 }
  - { key: grade-2, label: 二级 | Grade 2 }
rows:
  - key: ut-acceptance
    group: 超声波探伤 | Ultrasonic testing
    item: 评定等级 | Acceptance level
    cells: { grade-1: II, grade-2: III }
  - key: ut-level
    group: 超声波探伤 | Ultrasonic testing
    item: 检验等级 | Testing level
    cells: { grade-1: B, grade-2: B }
  - key: ut-extent
    group: 超声波探伤 | Ultrasonic testing
    item: 探伤比例 | Extent
    cells: { grade-1: 100%, grade-2: 20% }
  - key: rt-acceptance
    group: 射线探伤 | Radiographic testing
    item: 评定等级 | Acceptance level
    cells: { grade-1: II, grade-2: III }
  - key: rt-level
    group: 射线探伤 | Radiographic testing
    item: 检验等级 | Testing level
    cells: { grade-1: AB, grade-2: AB }
  - key: rt-extent
    group: 射线探伤 | Radiographic testing
    item: 探伤比例 | Extent
    cells: { grade-1: 100%, grade-2: 20% }
notes:
  - '工厂焊缝：比例应逐条计算，每条应至少探 200 mm；短于 200 mm 的应整条探。 | Shop welds: the share shall be reckoned on each weld, and at least 200 mm tested; a weld shorter than 200 mm shall be tested in full.'
  - '现场焊缝：比例应按类型和施焊条件都相同的焊缝条数计算，应至少探 200 mm，且至少 1 条。 | Site welds: the share shall be reckoned on the number of welds of one type made in the same conditions, with at least 200 mm and at least 1 weld tested.'
errata:
  - kind: misprint
    what: 表注说的是探伤比例的“技术方法”。 | The note speaks of the “technical method” (技术方法) of the extent.
    reading: 当为计算方法。 | The method of calculation (计算方法).
