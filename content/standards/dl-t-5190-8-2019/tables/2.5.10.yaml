title: 焊缝外形允许尺寸 | Permitted shape and size of welds
clause: 2.5.10
stage: welding
unit: mm
variables:
  δ: 较薄部件的板厚 | Thickness of the thinner part | thickness
columns:
  - key: class-1
    label: I 类接头 | Class I joint
  - key: class-2
    label: II 类接头 | Class II joint
  - key: class-3
    label: III 类接头 | Class III joint
rows:
  - key: reinforcement-flat
    group: 对接焊缝 | Butt weld
    item: 余高，平焊 | Reinforcement, flat position
    characteristic: reinforcement
    limits:
      class-1: 0 ~ 2
      class-2: 0 ~ 3
      class-3: 0 ~ 4
  - key: reinforcement-other
    group: 对接焊缝 | Butt weld
    item: 余高，其他位置 | Reinforcement, other positions
    characteristic: reinforcement
    limits:
      class-1: ≤ 3
      class-2: ≤ 4
      class-3: ≤ 5
  - key: variation-flat
    group: 对接焊缝 | Butt weld
    item: 余高差，平焊 | Variation in reinforcement, flat position
    characteristic: weld-profile
    limits:
      class-1: ≤ 2
      class-2: ≤ 2
      class-3: ≤ 3
  - key: variation-other
    group: 对接焊缝 | Butt weld
    item: 余高差，其他位置 | Variation in reinforcement, other positions
    characteristic: weld-profile
    limits:
      class-1: ≤ 2
      class-2: ≤ 3
      class-3: ≤ 4
  - key: width
    group: 对接焊缝 | Butt weld
    item: 焊缝比坡口增宽 | Width beyond the groove
    characteristic: weld-profile
    limits:
      class-1: < 4
      class-2: ≤ 4
      class-3: ≤ 5
  - key: fillet-leg
    group: 角焊缝 | Fillet weld
    item: 焊脚尺寸 | Leg size
    characteristic: leg-size
    limits:
      class-1: δ + 2 ~ δ + 3
      class-2: δ + 2 ~ δ + 4
      class-3: δ + 3 ~ δ + 5
  - key: fillet-leg-difference
    group: 角焊缝 | Fillet weld
    item: 焊脚尺寸差 | Difference in leg size
    characteristic: weld-profile
    limits:
      class-1: < 2
      class-2: ≤ 2
      class-3: ≤ 3
  - key: combined-leg
    group: 组合焊缝（全熔透、部分熔透） | Combined weld, complete or partial penetration
    item: 焊脚尺寸 | Leg size
    characteristic: leg-size
    limits:
      class-1:
        δ ≤ 20: δ - 1.5 ~ δ + 1.5
        δ > 20: δ - 2 ~ δ + 2
      class-2:
        δ ≤ 20: δ - 2 ~ δ + 2
        δ > 20: δ - 2.5 ~ δ + 2.5
      class-3:
        δ ≤ 20: δ - 2.5 ~ δ + 2.5
        δ > 20: δ - 3 ~ δ + 3
  - key: combined-leg-difference
    group: 组合焊缝（全熔透、部分熔透） | Combined weld, complete or partial penetration
    item: 焊脚尺寸差 | Difference in leg size
    characteristic: weld-profile
    limits:
      class-1:
        δ ≤ 20: < 2
        δ > 20: < 3
      class-2:
        δ ≤ 20: ≤ 2
        δ > 20: < 3
      class-3:
        δ ≤ 20: ≤ 3
        δ > 20: < 4
  - key: sharp-groove
    item: 焊缝表面尖锐凹槽深度（表注） | Depth of a sharp groove in the weld face (from the note)
    characteristic: weld-imperfection
    limit: ≤ 1
  - key: underfill
    item: 焊缝表面低于母材（表注） | Weld face below the parent metal (from the note)
    characteristic: underfill
    limit: none
notes:
  - 焊缝上的尖锐凹槽不得深过 1 mm；焊缝表面也不得比母材低。 | No sharp groove in the weld face shall be deeper than 1 mm, and the face shall not lie below the parent metal.
