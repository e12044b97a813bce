title: 超声波检测的缺欠等级 | Classes of imperfection in ultrasonic testing
clause: 8.8.10
stage: welding
unit: mm
heading: 评定等级 | Class
variables:
  t: 板厚 | Plate thickness | thickness
columns:
  - { key: level-a, label: 检测等级 A | Testing level A }
  - { key: level-b, label: 检测等级 B | Testing level B }
  - { key: level-c, label: 检测等级 C | Testing level C }
rows:
  - key: class-i
    item: I 级的缺欠长度 | Imperfection length for class I
    characteristic: weld-imperfection
    limits:
      level-a:
        3.5 ≤ t ≤ 50: ≤ max(2 t/3, 8)
      level-b:
        3.5 ≤ t ≤ 150: ≤ min(max(t/3, 6), 40)
      level-c:
        3.5 ≤ t ≤ 150: ≤ min(max(t/3, 6), 40)
  - key: class-ii
    item: II 级的缺欠长度 | Imperfection length for class II
    characteristic: weld-imperfection
    limits:
      level-a:
        3.5 ≤ t ≤ 50: ≤ max(3 t/4, 8)
      level-b:
        3.5 ≤ t ≤ 150: ≤ min(max(2 t/3, 8), 70)
      level-c:
        3.5 ≤ t ≤ 150: ≤ min(max(2 t/3, 8), 50)
  - key: class-iii
    item: III 级的缺欠长度 | Imperfection length for class III
    characteristic: weld-imperfection
    limits:
      level-a:
        3.5 ≤ t ≤ 50: < t or ≤ 16
      level-b:
        3.5 ≤ t ≤ 150: ≤ min(max(3 t/4, 12), 90)
      level-c:
        3.5 ≤ t ≤ 150: ≤ min(max(3 t/4, 12), 75)
  - key: class-iv
    item: IV 级 | Class IV
    characteristic: weld-imperfection
    words: 超出 III 级的 | Anything beyond class III
notes:
  - 原表没有写明所限的是什么量，此处按缺欠的显示长度理解。 | The table does not name the quantity that it limits; it is read here as the indication length.
