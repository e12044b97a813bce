chapter: 9
title: 防腐 | Corrosion protection
clauses:
  - section: 9.1
    title: 一般要求 | General
  - number: 9.1.1
    title: 防腐方法 | Method
    zh: |
      构件应以热浸镀锌防腐，其工艺应符合有关标准。
    en: |
      Members shall be protected by hot-dip galvanising, in a process that meets the relevant standards.
  - number: 9.1.2
    title: 锌锭等级 | Zinc grade
    zh: |
      锌锭应至少达到 GB/T 470 的 Zn99.95 牌号。
    en: |
      Zinc ingots shall be at least grade Zn99.95 of GB/T 470.
  - number: 9.1.3
    title: 镀前清理 | Cleaning before galvanising
    zh: |
      镀前应去掉油、漆、尖角和毛刺；火焰切割面在必要时应打磨。
    en: |
      Oil, paint, sharp corners and burrs shall be removed first, and flame-cut faces shall be ground where necessary.
  - number: 9.1.4
    title: 酸洗检查 | Checking the pickling
    zh: |
      酸洗完应检查酸洗的质量。
    en: |
      The quality of pickling shall be checked afterwards.
  - number: 9.1.5
    title: 锌层附着量和厚度 | Zinc mass and thickness
    zh: |
      - 镀件厚度不足 5 mm：附着量应至少 460 g/m²，锌层应至少厚 65 µm。
      - 镀件厚度达到 5 mm：附着量应至少 610 g/m²，锌层应至少厚 86 µm。
    en: |
      - Steel under 5 mm thick shall carry at least 460 g/m² and at least 65 µm of zinc.
      - Steel 5 mm thick or more shall carry at least 610 g/m² and at least 86 µm.
    stage: coating
    variables:
      t: 被镀件厚度 | Thickness of the galvanised steel | thickness
    limits:
      - key: zinc-mass
        item: 锌附着量 | Zinc coating mass
        characteristic: coating-thickness
        unit: g/m²
        limit:
          t < 5: ≥ 460
          t ≥ 5: ≥ 610
      - key: zinc-thickness
        item: 镀锌层厚度 | Zinc coating thickness
        characteristic: coating-thickness
        unit: µm
        limit:
          t < 5: ≥ 65
          t ≥ 5: ≥ 86
  - number: 9.1.6
    title: 镀后变形 | Distortion after galvanising
    zh: |
      镀完应查变形。每根构件的弯曲应在 L/1500 以内（L 是构件长度），且至多 5 mm。
      超出的应以机械方法冷矫正。
    en: |
      Distortion shall be checked after galvanising. Each member's bow shall be within L/1500 (L is its length) and at most 5 mm.
      Beyond that it shall be cold straightened mechanically.
    stage: member
    unit: mm
    variables:
      L: 构件长度 | Member length | length
    limits:
      - key: bow
        item: 镀锌后构件的弯曲 | Bow of a member after galvanising
        characteristic: straightness
        limit: ≤ min(L/1500, 5)
  - number: 9.1.7
    title: 镀后不得加工 | No cutting after galvanising
    zh: |
      构件一经镀锌，严禁再切割、开孔。
    en: |
      A galvanised member must never be cut or holed.
  - number: 9.1.8
    title: 锌层修复 | Repairing the coating
    zh: |
      漏镀处和运输、安装造成的少量损伤，可用环氧富锌涂料修补，其干膜锌粉含量要高于 70%。
      - 先清掉表面污垢，才可修补。
      - 修补层应比规定的最小锌层厚度再厚 30 µm 以上。
      - 每处面积应不超过 10 cm²，合计不超过构件表面积的 0.3%。
    en: |
      Bare spots, and minor damage from transport or erection, may be repaired with zinc-rich epoxy paint having more than 70% zinc dust in the dry film.
      - Repair may begin only when dirt has been cleaned off.
      - The repair shall be 30 µm or more thicker than the least zinc thickness required.
      - Each repair shall be no more than 10 cm², and all together no more than 0.3% of the member's surface.
    stage: coating
    limits:
      - key: zinc-content
        item: 修复涂料的干膜锌粉含量 | Zinc dust in the dry film of repair paint
        characteristic: material-property
        unit: '%'
        limit: '> 70'
      - key: extra-thickness
        item: 修复层超出最小锌层厚度的量 | Repair thickness above the least zinc thickness
        characteristic: coating-thickness
        unit: µm
        limit: ≥ 30
      - key: single-area
        item: 单处修复面积 | Area of one repair
        characteristic: appearance
        unit: cm²
        limit: ≤ 10
      - key: total-area
        item: 修复总面积占构件表面积的比例 | Repaired share of the member's surface
        characteristic: appearance
        unit: '%'
        limit: ≤ 0.3
  - section: 9.2
    title: 镀锌质量检验 | Inspection of galvanising
  - number: 9.2.1
    title: 锌层外观 | Appearance of the coating
    zh: |
      外观靠目视检查，应符合 GB/T 13912，并且：
      a) 表面应平滑，没有滴瘤，没有会伤人的锌刺。
      b) 不起皮，不残留溶剂渣；构件外表面不应带锌瘤、锌灰。
      c) 安装贴合面和螺栓孔里，不应有妨碍安装质量的积锌。
      d) 没有漏镀，锌层不脱落。
    en: |
      Appearance is checked by eye. It shall meet GB/T 13912, and:
      a) The surface shall be smooth, without drips or spikes that could injure.
      b) There is no flaking or flux residue, and outer surfaces shall have no zinc lumps or ash.
      c) Mating faces and bolt holes shall have no zinc build-up that affects erection.
      d) There are no bare spots and no detached zinc.
  - number: 9.2.2
    title: 锌层厚度的测量 | Measuring the coating
    zh: |
      厚度用金属涂层测厚仪测。
      钢管构件：在两端（距边缘至少 100 mm）和中间任一处，各沿圆周均匀测 4 点；12 点的算术平均即构件的锌层厚度。
      角钢、钢板构件：按 GB/T 2694—2010 `附录 C`。
      发生争议，以 GB/T 2694—2010 `附录 D` 的溶解称重法测附着量来仲裁。
    en: |
      Thickness is measured with a metal coating gauge.
      Tubular members: take 4 readings evenly round each end (at least 100 mm from the edge) and round any place between; the mean of the 12 is the member's coating thickness.
      Angles and plates: to GB/T 2694—2010 `Annex C`.
      A dispute is settled by coating mass, found by the strip-and-weigh test of GB/T 2694—2010 `Annex D`.
  - number: 9.2.3
    title: 硫酸铜和落锤试验的抽样 | Sampling for copper sulphate and hammer tests
    zh: |
      平时按表 21 抽取镀好的工件，做硫酸铜试验和落锤试验。
      遇特殊情况也应做这两项试验，例如熔锌之后或镀锌参数改变之后的首批工件。
    en: |
      Normally, galvanised work is sampled to Table 21 for the copper sulphate test and the drop-hammer test.
      Both shall also be done in special cases, such as the first batch after melting the zinc or after a change of galvanising parameters.
  - number: 9.2.4
    title: 试验的合格条件 | Passing the tests
    zh: |
      - 硫酸铜试验：浸蚀 4 次仍不露铁；方法按 GB/T 2694—2010 `附录 A`。
      - 落锤试验：锤击后锌层既不剥离也不凸起；方法按 GB/T 2694—2010 `附录 B`。
    en: |
      - Copper sulphate test: no iron shows after 4 dips; the method is GB/T 2694—2010 `Annex A`.
      - Drop-hammer test: the zinc neither peels nor lifts; the method is GB/T 2694—2010 `Annex B`.
