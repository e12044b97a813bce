title: 焊缝外观质量及外观尺寸要求 | Weld appearance and size
clause: 7.3.2
unnumbered: true
stage: welding
unit: mm
columns:
  - key: level-1
    label: 1 级 | Level 1
  - key: level-2
    label: 2 级 | Level 2
  - key: level-3
    label: 3 级 | Level 3
  - key: level-4
    label: 4 级 | Level 4
rows:
  - key: intermittent
    item: 断续焊缝 | Intermittent welds
    characteristic: appearance
    limits:
      level-1:
        words: 按设计，且均匀 | As designed, and uniform
      level-2: none
      level-3: none
      level-4: none
  - key: backing
    item: 衬垫板 | Backing
    characteristic: appearance
    limit: none
  - key: overlap
    item: 对接焊与塞焊焊瘤的凸起 | Projection of overlap on butt and plug welds
    characteristic: weld-imperfection
    limits:
      level-1: < 1.5
      level-2: < 1.5
      level-3: none
      level-4: none
  - key: butt
    group: 焊缝打磨 | Grinding
    item: 对接焊缝余高 | Butt weld reinforcement
    characteristic: reinforcement
    limits:
      level-1:
        words: 尺寸合格即可 | Size within requirements
      level-2: ≤ 1.0
      level-3:
        words: 磨去余高 | Ground off
      level-4:
        words: 余高全部磨掉，看不出与母材有明显区别 | Ground fully flush, hardly distinct from the parent metal
  - key: fillet
    group: 焊缝打磨 | Grinding
    item: 角焊缝 | Fillet welds
    characteristic: appearance
    limits:
      level-1:
        words: 尺寸合格即可 | Size within requirements
      level-2:
        words: 鱼鳞纹匀整 | Even, neat ripples
      level-3:
        words: 磨去余高 | Reinforcement ground off
      level-4:
        words: 磨去鱼鳞纹，成凹面与母材匀顺相接；不得用填缝料 | Ground to a ripple-free concave blend; filler shall not be used
  - key: cleats
    item: 焊缝码板 | Temporary cleats
    characteristic: appearance
    limits:
      level-1:
        words: 去除 | Removed
      level-2:
        words: 去除并磨净 | Removed and ground clean
      level-3:
        words: 去除并磨净 | Removed and ground clean
      level-4:
        words: 去除并磨净 | Removed and ground clean
notes:
  - 2 级对接焊缝还要磨得均匀平滑。 | At level 2, butt welds are also ground even and smooth.
errata:
  - kind: lost
    cells: [cleats, fillet.level-2]
    what: 此文本中码板一行的 3、4 级为空，2 级角焊缝一格少了末字。 | In this copy the cleat row is blank for levels 3 and 4, and the level 2 fillet cell stops one character short.
    reading: 码板 2～4 级是合并单元格，与表 3.0-2 相符；缺字处为“整齐”。 | Levels 2 to 4 share one cleat cell, in line with Table 3.0-2; the cut word is "neat".
  - kind: conflict
    cells: [overlap.level-2]
    what: 2 级在此允许凸起小于 1.5 mm，第 5.4.3 条却要求对接焊缝和塞焊磨到 1.0 mm 以内。 | Level 2 allows a projection under 1.5 mm here, while clause 5.4.3 has butt and plug welds ground to 1.0 mm at most.
    reading: 做到 1.0 mm 则两处都满足。 | Meeting 1.0 mm satisfies both.
  - kind: conflict
    cells: [fillet.level-3]
    what: 3 级角焊缝在此要求磨去余高，第 5.4.4 条和表 3.0-2 则是磨去鱼鳞纹，并可填缝。 | Level 3 fillets are to have their reinforcement ground off here; clause 5.4.4 and Table 3.0-2 ask for the ripples to go, and allow filler.
    reading: 此格似照抄了对接焊缝，宜按第 5.4.4 条。 | The cell seems copied from the butt weld row; follow clause 5.4.4.
