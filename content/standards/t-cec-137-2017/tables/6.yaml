title: 剪切、冲孔的最大厚度及冷加工最低环境温度 | Greatest thickness for shearing and punching, and lowest air temperature for cold work
clause: 6.2.2
stage: part
unit: mm
columns:
  - { key: q235, label: Q235 }
  - { key: q345, label: Q345 }
  - { key: q390, label: Q390 }
  - { key: q420, label: Q420 }
  - { key: q460, label: Q460 }
rows:
  - key: shear-thickness
    group: 可剪切的厚度 | Thickness that may be sheared
    item: 非严寒地区 | Outside severely cold regions
    characteristic: process
    limits: { q235: ≤ 24, q345: ≤ 20, q390: ≤ 16, q420: ≤ 14, q460: ≤ 12 }
  - key: shear-thickness-cold
    group: 可剪切的厚度 | Thickness that may be sheared
    item: 严寒地区 | Severely cold regions
    characteristic: process
    limits: { q235: ≤ 20, q345: ≤ 16, q390: ≤ 10, q420: ≤ 10, q460: ≤ 8 }
  - key: punch-thickness
    group: 可冲孔的厚度 | Thickness that may be punched
    item: 非严寒地区 | Outside severely cold regions
    characteristic: process
    limits: { q235: ≤ 16, q345: ≤ 14, q390: ≤ 12, q420: ≤ 12, q460: none }
  - key: punch-thickness-cold
    group: 可冲孔的厚度 | Thickness that may be punched
    item: 严寒地区 | Severely cold regions
    characteristic: process
    limits: { q235: ≤ 12, q345: ≤ 10, q390: ≤ 8, q420: none, q460: none }
  - key: shearing-temperature
    group: 冷加工的环境温度 | Air temperature for cold work
    item: 剪切和冲孔 | Shearing and punching
    characteristic: environment
    unit: °C
    limits: { q235: ≥ -5, q345: ≥ 0, q390: ≥ 0, q420: ≥ 5, q460: ≥ 5 }
  - key: straightening-temperature
    group: 冷加工的环境温度 | Air temperature for cold work
    item: 冷矫正 | Cold straightening
    characteristic: environment
    unit: °C
    limits: { q235: ≥ -10, q345: ≥ -5, q390: ≥ -5, q420: ≥ 0, q460: ≥ 0 }
  - key: bending-temperature
    group: 冷加工的环境温度 | Air temperature for cold work
    item: 冷弯曲 | Cold bending
    characteristic: environment
    unit: °C
    limits: { q235: ≥ -10, q345: ≥ -5, q390: ≥ -5, q420: ≥ 5, q460: ≥ 5 }
notes:
  - 严寒地区：塔所在地历年最低的日平均气温低于 -20 °C。 | A severely cold region is one where the lowest daily mean temperature on record at the tower site is below -20 °C.
