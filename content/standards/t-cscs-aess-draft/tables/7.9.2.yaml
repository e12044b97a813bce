title: 最终涂层外观要求 | Final appearance of the coating
clause: 7.9.2
unnumbered: true
heading: 指标 | Item
columns:
  - key: level-1
    label: I
  - key: level-2
    label: II
  - key: level-3
    label: III
  - key: level-4
    label: IV
  - key: custom
    label: 自定义 | Custom
rows:
  - key: inside-corners
    item: 内边角（T 接） | Inside corners (T-joints)
    cells:
      level-1: —
      level-2: —
      level-3: 平滑过渡 | Smoothly blended
      level-4: 平滑过渡 | Smoothly blended
      custom: 自选 | As chosen
  - key: outside-corners
    item: 外边角（板边角） | Outside corners (plate edges)
    cells:
      level-1: —
      level-2: —
      level-3: 平滑过渡 | Smoothly blended
      level-4: 平滑过渡 | Smoothly blended
      custom: 自选 | As chosen
  - key: marks
    item: 刷痕、辊痕、压枪叠痕 | Brush, roller and spray overlap marks
    cells:
      level-1: 按防腐要求 | As protection requires
      level-2: 轻微 | Slight
      level-3: 不允许 | None
      level-4: 不允许 | None
      custom: 自选 | As chosen
  - key: runs
    item: 流挂、皱皮 | Runs and wrinkling
    cells:
      level-1: 按防腐要求 | As protection requires
      level-2: 轻微 | Slight
      level-3: 不允许 | None
      level-4: 不允许 | None
      custom: 自选 | As chosen
  - key: particles
    item: 漆雾、毛刺、杂质、颗粒等 | Overspray, burrs, dirt, particles and the like
    cells:
      level-1: 按防腐要求 | As protection requires
      level-2: 轻微 | Slight
      level-3: 不允许 | None
      level-4: 不允许 | None
      custom: 自选 | As chosen
  - key: evenness
    item: 表面平整度 | Evenness
    cells:
      level-1: 看去均匀饱满 | Looks even and full
      level-2: 看去均匀饱满 | Looks even and full
      level-3: 看去均匀饱满，摸着平整光滑 | Looks even and full, feels flat and smooth
      level-4: 看去均匀饱满，摸着平整光滑 | Looks even and full, feels flat and smooth
      custom: 自选 | As chosen
  - key: gloss
    item: 光泽度偏差 | Deviation in gloss
    cells:
      level-1: 不测 | Not tested
      level-2: 不测 | Not tested
      level-3: 在产品标称范围内 | Within the product's stated range
      level-4: 在产品标称范围内 | Within the product's stated range
      custom: 自选 | As chosen
  - key: blisters
    item: 起泡、开裂、针孔、裂纹 | Blisters, splits, pinholes and cracks
    cells:
      level-1: 不允许 | None
      level-2: 不允许 | None
      level-3: 不允许 | None
      level-4: 不允许 | None
      custom: 不允许 | None
notes:
  - 内边角不论有无焊缝都要平滑过渡。内、外边角的示意图在此文本中已缺失。 | Inside corners are blended whether or not there is a weld. The sketches of both corners are lost from this copy.
  - 触摸时最好戴超薄纱布手套；也可徒手，但手必须干净，不弄脏涂层。 | Touch by preference with a very thin gauze glove. A bare hand may be used, but must be clean and not soil the coating.
errata:
  - kind: lost
    what: 此文本丢失了合并单元格的范围，许多格为空。 | This copy has lost the spans of merged cells, leaving many blank.
    reading: 此处把每项内容延用到它右侧的空格；边角两行的 I、II 级原本就空。 | Each entry is taken here to cover the blanks on its right; the corner rows are blank for I and II.
