chapter: 7
title: 防腐蚀处理 | Corrosion protection
clauses:
  - section: 7.1
    title: 一般规定 | General
  - number: 7.1.1
    title: 本章范围 | Scope of the chapter
    zh: |
      本章用于验收塔桅的防腐蚀质量。
    en: |
      This chapter covers acceptance of the corrosion protection of towers and masts.
  - number: 7.1.2
    title: 依据 | Governing documents
    zh: |
      防腐蚀应按设计和 GY 5071（钢塔桅防腐蚀设计）来做。
    en: |
      Corrosion protection shall meet the design and GY 5071 (corrosion protection design of steel towers and masts).
  - number: 7.1.3
    title: 防腐层的保护 | Looking after the coating
    zh: |
      运输、安装期间，防腐层应保持基本完好。
      少量破损应修补，所用措施应有同等的防腐效果。
    en: |
      The coating shall stay essentially intact through transport and erection.
      Minor damage shall be repaired with equivalent protection.
  - section: 7.2
    title: 表面处理 | Surface preparation
  - number: 7.2.1
    title: 除锈 | Rust removal
    zh: |
      钢材必须先除锈再涂装。
      除锈等级应按 GB 8923。
    en: |
      Rust must be removed from steel before coating.
      The grades of rust removal shall follow GB 8923.
  - number: 7.2.2
    title: 喷砂 | Blast cleaning
    zh: |
      做热喷涂或非金属覆盖层之前，必须把基体上的油污除净，还应喷砂使其粗化。
      喷砂后除锈等级应达到 Sa 2 1/2，粗糙度应达到一个上限为 80 µm 的范围；其下限在所据文本里已损坏。
      腐蚀性等级是“弱”，结构安全等级是三级的，除锈可放宽到 Sa 2。
    en: |
      Before thermal spraying or a non-metallic coating, oil and dirt must be removed, and the surface shall be roughened by blast cleaning.
      It shall then be at grade Sa 2 1/2, with a roughness in a range that ends at 80 µm. The lower end is damaged in this copy.
      Where corrosivity is classed as weak and the structure is in safety class three, the grade may drop to Sa 2.
    stage: coating
    unit: µm
    limits:
      - key: profile
        item: 喷砂后的表面粗糙度 | Roughness after blast cleaning
        characteristic: blast-profile
        limit: doubtful 0 ~ 80
    errata:
      - kind: ocr
        cells:
          - profile
        what: 所据文本作 R、下标 A0，后接“～80 µm”：下限混进了下标，看似 0～80。 | This copy has R with the subscript A0, then "~80 µm". The lower end has run into the subscript, so the range looks like 0 to 80.
        reading: '很可能是 Rz 40～80 µm：A0 形似 40，而 2.2.1 列出的 Rz 在别处没有用到。 | Most likely Rz 40–80 µm: A0 looks like 40, and Rz is listed in 2.2.1 but used nowhere else.'
        unverified: true
  - number: 7.2.3
    title: 酸洗 | Pickling
    zh: |
      基体在热浸镀锌之前要酸洗，做法应按 JB/T 6978。
    en: |
      Steel is pickled before hot-dip galvanising. Pickling shall follow JB/T 6978.
  - section: 7.3
    title: 热浸镀锌 | Hot-dip galvanising
  - number: 7.3.1
    title: 锌层外观 | Appearance of the zinc
    zh: |
      锌层应光滑到满足使用的程度。
      连接部位不得带毛刺、结瘤或多余的结块。
      不得酸洗过度。
      少量露铁处应修补。
    en: |
      The zinc shall be smooth enough for its use.
      Connections shall have no spikes, nodules or surplus lumps.
      There shall be no over-pickling.
      Small bare spots shall be repaired.
  - number: 7.3.2
    title: 锌层附着 | Adhesion of the zinc
    zh: |
      锌层应牢固附着在基体上：锤击试验后既不剥离，也不凸起。
    en: |
      The zinc shall bond firmly to the steel: in the hammer test it neither peels nor lifts.
  - number: 7.3.3
    title: 锌层厚度 | Thickness of the zinc
    zh: |
      锌层应达到设计厚度；设计没给的，应按表 7.3.3。
    en: |
      The zinc shall be as thick as designed. Where the design gives no thickness, it shall meet Table 7.3.3.
  - number: 7.3.4
    title: 磷化 | Phosphating
    zh: |
      镀完锌可再做磷化。
    en: |
      Galvanised work may be phosphated.
  - number: 7.3.5
    title: 镀锌后的变形 | Distortion after galvanising
    zh: |
      构件镀锌以后，外形尺寸仍应合格；变形超差的应矫正。
    en: |
      A galvanised member shall still meet the requirements on member dimensions. Distortion beyond the permitted deviation shall be straightened.
  - section: 7.4
    title: 热喷涂锌、铝及其合金涂层 | Thermally sprayed zinc, aluminium and their alloys
  - number: 7.4.1
    title: 喷涂层的均匀和附着 | Evenness and adhesion
    zh: |
      热喷涂的锌层、铝层应喷得均匀并牢固附着：锤击试验后既不剥离，也不凸起。
    en: |
      Sprayed zinc or aluminium shall be even and firmly bonded: in the hammer test it neither peels nor lifts.
    errata:
      - kind: conflict
        what: 本条用锤击试验检查喷涂层；表 9.2.4 对喷涂层用的是切格试验，锤击只用于镀锌层。 | This clause checks sprayed coatings with a hammer test. Table 9.2.4 uses a cross-cut test for them, and the hammer only for galvanising.
  - number: 7.4.2
    title: 喷涂层厚度 | Thickness of the sprayed coating
    zh: |
      厚度应按设计；设计没给的，应取 120 µm。
      两种情况的允许偏差都是小于 ±10 µm。
    en: |
      The thickness shall be as designed, or 120 µm where the design gives none.
      In both cases the permitted deviation is less than ±10 µm.
    stage: coating
    unit: µm
    limits:
      - key: deviation
        item: 热喷涂层厚度的偏差 | Deviation of sprayed coating thickness
        characteristic: coating-thickness
        limit: '> -10 and < 10'
      - key: default
        item: 设计未规定时的热喷涂层厚度 | Sprayed coating thickness where the design gives none
        characteristic: coating-thickness
        limit: '> 120 - 10 and < 120 + 10'
  - section: 7.5
    title: 非金属覆盖层 | Non-metallic coatings
  - number: 7.5.1
    title: 涂料的选用 | Choosing the paint
    zh: |
      耐候耐蚀涂料选哪一种、涂多厚，应与塔址的户外大气环境相适应。
    en: |
      The type of weather- and corrosion-resistant paint, and its thickness, shall suit the outdoor atmosphere at the site.
  - number: 7.5.2
    title: 涂层配套 | Compatible coats
    zh: |
      各道涂层必须彼此配套，不得互溶或咬底。
    en: |
      The coats must form a compatible system. They shall not dissolve into or lift one another.
  - number: 7.5.3
    title: 法兰接触面 | Mating faces of flange plates
    zh: |
      法兰盘相互贴合的面上不得有非金属涂层。
    en: |
      The mating faces of flange plates shall not be given a non-metallic coating.
  - section: 7.6
    title: 金属和非金属复合层 | Duplex coatings
  - number: 7.6.1
    title: 复合层的相容 | Compatibility
    zh: |
      复合层的金属层和非金属层应彼此相容。
      封闭剂、封闭涂料应同非金属涂层配套。
    en: |
      The metallic and non-metallic layers shall be compatible.
      Sealers and sealing paints shall match the non-metallic coating.
  - number: 7.6.2
    title: 锌、铝层上的底漆 | Primer on zinc or aluminium
    zh: |
      在锌层、铝层上，底漆宜用锌黄类。
      红丹类、铁红类底漆不得使用。
    en: |
      On zinc or aluminium, the primer should be of the zinc yellow type.
      Red lead and red iron oxide primers shall not be used.
