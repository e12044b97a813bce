title: 各外观品质等级的定义 | The appearance grades
clause: 3.0.5
heading: 外观品质等级 | Appearance grade
columns:
  - key: definition
    label: 定义 | Definition
rows:
  - key: a
    item: A 级 | Grade A
    cells:
      definition: 基础级。用在不大显眼、视距较远之处；加工和涂装比普通钢结构稍讲究。 | Basic. For less prominent areas seen from fairly far; fabrication and coating are slightly better than for ordinary steelwork.
  - key: b
    item: B 级 | Grade B
    cells:
      definition: 中距离呈现级。结构是建筑构思的重要部分，视距约在 6 m 以外；外观要显出良好的加工、涂装水平。 | Mid-range feature. The structure is important to the architecture and is seen from over about 6 m; it has to show good fabrication and coating.
  - key: c
    item: C 级 | Grade C
    cells:
      definition: 近距离呈现级。结构是建筑构思的重要部分，视距约在 6 m 及以内，有可能被摸到；应显出金属加工之美，涂层基本无缺陷。 | Close-range feature. The structure is important to the architecture, is seen from about 6 m or less, and might be touched; it shall show the art of metalwork, with a nearly flawless coating.
  - key: d
    item: D 级 | Grade D
    cells:
      definition: 重点展示级。构件是空间中着重表现的对象，很可能被摸到；加工痕迹处理到看不见，涂层无缺陷。 | Showcase. The member is a focus of the space and is likely to be touched; no trace of fabrication shows, and the coating is flawless.
  - key: t
    item: T 级 | Grade T
    cells:
      definition: 自定义级。可以上述等级为基础，按设计意图另提特征或属性要求。 | Custom. Particular features or properties may be added to any grade above to suit the design.
