chapter: 3
title: 术语 | Terms
clauses:
  - number: 3.1
    term: 焊接 | welding
    zh: |
      让焊件在原子层面结合起来的加工方法：靠热、靠压力或两者兼用，填充材料可有可无。
    en: |
      Joining workpieces at the atomic level by heat, pressure or both, with or without filler.
  - number: 3.2
    term: 坡口 | groove
    zh: |
      在要焊的部位开出的沟槽，形状按设计或工艺的需要而定。
    en: |
      A channel cut where the weld will go, in the shape that the design or process needs.
  - number: 3.3
    term: 焊缝 | weld
    zh: |
      焊接在焊件之间留下的结合部。
    en: |
      The union that welding leaves between workpieces.
  - number: 3.4
    term: 定位焊缝 | tack weld
    zh: |
      正式焊接之前焊的短焊缝，用来装配并固定接头。
    en: |
      A short weld made before the main welding, to assemble the joint and hold it in place.
  - number: 3.5
    term: 非承载焊缝 | non-load-bearing weld
    zh: |
      只管连接、不直接受力的焊缝，俗称联系焊缝。
    en: |
      A weld that only connects and takes no direct load; commonly called a connecting weld.
  - number: 3.6
    term: 承载焊缝 | load-bearing weld
    zh: |
      用来受力的焊缝。
    en: |
      A weld meant to carry load.
  - number: 3.7
    term: 焊件 | workpiece
    zh: |
      泛指被焊的东西。
    en: |
      Anything that is welded.
  - number: 3.8
    term: 焊接结构 | welded structure
    zh: |
      焊成的金属结构。
    en: |
      A metal structure made by welding.
  - number: 3.9
    term: 熔焊 | fusion welding
    zh: |
      把接头加热到熔化而不施压力的焊接方法。
    en: |
      Welding in which the joint is melted and no pressure is applied.
  - number: 3.10
    term: 弧坑 | crater
    zh: |
      电弧焊焊道尾端的凹处，起因是断弧或收弧不好。
    en: |
      A hollow at the end of an arc weld run, left by a broken or badly finished arc.
  - number: 3.11
    term: 引弧 | arc striking
    zh: |
      电弧焊中把电弧点燃。
    en: |
      Igniting the arc in arc welding.
  - number: 3.12
    term: 二氧化碳气体保护焊 | carbon dioxide shielded welding
    zh: |
      以二氧化碳作保护气的焊接，也叫二氧化碳焊。
    en: |
      Gas-shielded welding with carbon dioxide as the gas; CO₂ welding for short.
  - number: 3.13
    term: 焊接缺陷 | weld defect
    zh: |
      焊接时出现在接头里、为设计或工艺文件所不容的缺陷。
    en: |
      A flaw that arises in the joint during welding and that the design or process documents do not accept.
  - number: 3.14
    term: 未焊透 | incomplete penetration
    zh: |
      接头的根部没有全部熔透。
    en: |
      The root of the joint is not fully melted through.
  - number: 3.15
    term: 未熔合 | lack of fusion
    zh: |
      没有完全熔化结合的地方。熔焊中指焊道同母材之间或各焊道之间；点焊中指两块母材之间。
    en: |
      A place that has not fully fused: between a run and the parent metal or between runs in fusion welding, or between the parent sheets in spot welding.
  - number: 3.16
    term: 夹渣 | slag inclusion
    zh: |
      焊完还留在焊缝里的熔渣。
    en: |
      Slag left inside the weld.
  - number: 3.17
    term: 气孔 | porosity
    zh: |
      熔池凝固时没跑出来的气泡留下的空洞，有密集的、条虫状的和针状的。
    en: |
      Cavities left by gas trapped as the pool freezes; they may be clustered, worm-like or pinholes.
  - number: 3.18
    term: 咬边 | undercut
    zh: |
      焊趾旁母材上的沟槽或凹陷，起因是参数不合适或操作不对。
    en: |
      A groove or hollow in the parent metal along the weld toe, caused by unsuitable parameters or wrong technique.
  - number: 3.19
    term: 烧穿 | burn-through
    zh: |
      熔化的金属从坡口背面漏掉而留下的孔洞。
    en: |
      A hole left where molten metal has run out of the back of the groove.
  - number: 3.20
    term: 凹坑 | pit
    zh: |
      焊缝正面或背面局部凹下、比母材表面还低的地方。
    en: |
      A local hollow in the face or back of a weld, lying below the parent metal's surface.
  - number: 3.21
    term: 未焊满 | underfill
    zh: |
      填充金属不够而留在焊缝表面的沟槽，或连续，或断续。
    en: |
      A continuous or intermittent channel in the weld face where there is too little filler metal.
    errata:
      - kind: ocr
        what: 此文本作“连接或断续”。 | This copy has 连接或断续, “joined or intermittent”.
        reading: 当为“连续或断续”。 | Continuous (连续) or intermittent.
  - number: 3.22
    term: 焊接裂纹 | weld crack
    zh: |
      接头中的缝隙，端部尖锐，长度远大于宽度。焊接应力加上其他致脆因素，破坏了局部的原子结合，生出新的界面，便成裂纹。
    en: |
      A sharp-tipped fissure, far longer than it is wide. It forms when welding stress and other embrittling factors break the atomic bonds locally in a joint and open new surfaces.
  - number: 3.23
    term: 母材 | parent metal
    zh: |
      泛指被焊的材料。
    en: |
      Any material being welded.
  - number: 3.24
    term: 外观检查 | visual inspection
    zh: |
      查找表面缺陷（外露气孔、咬边、满溢、裂纹等）的方法，靠肉眼、样板或低倍放大镜。
    en: |
      Looking for surface defects, such as open pores, undercut, overflow and cracks, by eye, with a template or with a low-power magnifier.
  - number: 3.25
    term: 超声探伤 | ultrasonic testing
    zh: |
      一种无损检验，用超声波找材料内部的缺陷。
    en: |
      A non-destructive test that finds internal defects with ultrasound.
  - number: 3.26
    term: 磁粉探伤 | magnetic particle testing
    zh: |
      一种无损检验：铁磁材料处在强磁场里，表层有缺陷的地方会漏磁，把磁粉吸住。
    en: |
      A non-destructive test: in a strong magnetic field, flux leaks at defects near the surface of ferromagnetic material and holds magnetic powder there.
