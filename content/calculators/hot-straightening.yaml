t-cscs-016-2021:
  windows:
    - { limit: 6.5.4/permitted, recommended: 6.5.4/recommended }
  sensitive: { from: 460, limit: 6.5.4/high-strength }
  bridge:
    rows:
      - { grades: [Q370qD, Q370qE, Q420qD, Q420qE], limit: table-6.5.10-1/q370-q420 }
      - { grades: [Q500qE], limit: table-6.5.10-1/q500 }
    others: { below: 460, limit: table-6.5.10-1/other }
    cold:
      - limit: 6.5.10/cold-air
    rules:
      - at: 6.5.10
        says: 桥梁零件宜冷矫。热矫后应缓冷；降到室温前严禁保温、锤击或浇水。 | Bridge parts should be straightened cold. After heating they shall cool slowly, and must never be held hot, hammered or quenched before they reach room temperature.
      - at: 6.5.4
        says: 桥梁用表没有下限；一般条文的范围是 {6.5.4/permitted}。 | The bridge table has no lower bound; the general clause’s window is {6.5.4/permitted}.
  cold:
    - { kind: carbon, limit: 6.5.3/cold-carbon }
    - { kind: low-alloy, limit: 6.5.3/cold-low-alloy }
  rules:
    - at: 6.5.4
      says: 低合金钢应自然冷却，严禁浇水。 | Low-alloy steel shall cool in air, and must never be watered.
    - at: 6.5.5
      says: 只有加热区 {6.5.5/force} 时才可加力。 | Force may be applied only while the heated zone is {6.5.5/force}.
    - at: 6.5.6
      says: 同一区域的加热次数宜 {6.5.6/heats}。 | The number of heats in one area should be {6.5.6/heats}.
    - at: 11.5.3
      says: 镀锌引起的变形不得加热矫正。 | Distortion from galvanising shall not be straightened by heat.

highway-bridges-2025:
  bridge:
    rows:
      - { grades: [Q370qD, Q370qE, Q420qD, Q420qE], limit: table-4/q370q-q420q }
      - { grades: [Q500qE], limit: table-4/q500q }
    others: { upTo: 420, limit: table-4/other }
    cold:
      - limit: 6.2.7/cold-straightening
  rules:
    - at: 6.2.8
      says: 不应保温；应自然冷却，其间不应锤击或浇水。 | The steel shall not be held hot. It shall cool in air, with no hammering or water.

db32-t-947-2006:
  windows:
    - limit: 6.3.2/hot-straightening
  cold:
    - limit: 6.3.1/cold-straightening
  coldAssembled: 10.1/cold-straightening
  rules:
    - at: 6.3.2
      says: 应缓冷，不得浇水；降到室温前不得锤击。 | It shall cool slowly, with no water, and no hammering before it reaches room temperature.
    - at: 10.2
      says: &once 不宜在同一处反复加热。 | One place should not be heated again and again.

db32-t-4761-2024:
  windows:
    - { upTo: 370, limit: 7.2.2/q370q }
    - { from: 420, upTo: 420, limit: 7.2.2/q420q }
    - { from: 500, limit: 7.2.2/q500q }
  cold:
    - limit: 7.2.1/cold-air
  coldAssembled: 11.1.2/cold-air
  rules:
    - at: 7.2.2
      says: 降到室温前不应锤击或浇水。设计另有要求的，按设计。 | There shall be no hammering or water before it reaches room temperature. The design governs where it says otherwise.
    - { at: 11.1.3, says: *once }

db32-t-5154-2025:
  windows:
    - { upTo: 370, limit: 6.2.2/q370 }
    - { from: 420, upTo: 420, limit: 6.2.2/q420 }
    - { from: 500, upTo: 500, limit: 6.2.2/q500 }
  cold:
    - limit: 6.2.1/cold-air
  coldAssembled: 9.1.2/cold-air
  rules:
    - at: 6.2.2
      says: 不应保温；降到室温前不应锤击或浇水。设计另有要求的，按设计。 | It shall not be held hot, nor hammered or watered before it reaches room temperature. The design governs where it says otherwise.
    - { at: 9.1.3, says: *once }

gy-65-2010:
  windows:
    - { kind: carbon, limit: 4.4.1/hot-carbon }
    - { kind: low-alloy, limit: 4.4.1/hot-low-alloy }
  cold:
    - { kind: carbon, limit: 4.4.1/cold-carbon }
    - { kind: low-alloy, limit: 4.4.1/cold-low-alloy }
  rules:
    - at: 4.4.1
      says: &in-air 低合金钢应自然冷却。 | Low-alloy steel shall cool in air.

gy-5077-2007:
  windows:
    - { kind: carbon, limit: 5.4.1/hot-carbon }
    - { kind: low-alloy, limit: 5.4.1/hot-low-alloy }
  cold:
    - { kind: carbon, limit: 5.4.1/cold-carbon }
    - { kind: low-alloy, limit: 5.4.1/cold-low-alloy }
  rules:
    - { at: 5.4.1, says: *in-air }
    - at: 10.1.9
      says: 安装时不得用加热或锤击来矫正构件。 | During erection, a member shall not be straightened by heat or by hammer.

t-cec-137-2017:
  windows:
    - limit: 6.3.3/hot-straightening
  cold: # Table 6, which is nowhere looser than 6.3.1. Q355 stands in for Q345.
    - { upTo: 235, limit: table-6/straightening-temperature.q235 }
    - { upTo: 355, limit: table-6/straightening-temperature.q345 }
    - { upTo: 390, limit: table-6/straightening-temperature.q390 }
    - { upTo: 420, limit: table-6/straightening-temperature.q420 }
    - { upTo: 460, limit: table-6/straightening-temperature.q460 }
    - { limit: 6.3.1/cold-q420 }
  rules:
    - at: 6.3.2
      says: 应先做验证试验，并编制工艺指导书。 | A trial shall come first, and a written procedure.
    - at: 6.3.3
      says: 应自然冷却。 | It shall cool in air.
    - at: 6.3.5
      says: 没矫好，也不应在同一位置再次加热。 | If it is still out of line, the same place shall not be heated again.
    - at: 6.3.1
      says: 镀锌前的塔身和横担主材不得冷矫正。 | Main members of the body and cross-arms shall not be straightened cold before galvanising.

dl-t-5190-8-2019:
  windows:
    - { kind: carbon, limit: 2.4.4/hot-carbon }
    - { kind: low-alloy, limit: 2.4.4/hot-low-alloy }
  cold:
    - { kind: carbon, limit: 2.1.2/cold-carbon }
    - { kind: low-alloy, limit: 2.1.2/cold-low-alloy }
  rules:
    - { at: 2.4.4, says: *in-air }

sh-3086-1998:
  windows:
    - limit: 2.3.3/temperature
  cold:
    - { kind: carbon, limit: 2.3.1/carbon }
    - { kind: low-alloy, limit: 2.3.1/low-alloy }
  rules:
    - at: 2.3.3
      says: 低合金钢应缓慢冷却。 | Low-alloy steel shall cool slowly.

db13-t-2474-2017:
  windows:
    - { kind: carbon, limit: 5.3.2/carbon }
    - { kind: low-alloy, limit: 5.3.2/low-alloy }
  cold:
    - { kind: carbon, limit: 5.3.1/carbon }
    - { kind: low-alloy, limit: 5.3.1/low-alloy }
  rules:
    - at: 5.3.2
      says: 低合金钢必须缓慢冷却。 | Low-alloy steel must cool slowly.

grain-oil-weldments:
  windows:
    - limit: 5.2/hot-straightening
  cautions:
    - at: 5.2
      says: 只适用于超出冷矫范围的型材；这个温度远高于其他标准的上限。 | This is only for sections bent too far to straighten cold. It is far hotter than the other standards allow.
  rules:
    - at: 5.2
      says: 应在温度仍 {5.2/finish} 时结束。 | The work shall end while the steel is still {5.2/finish}.
