chapter: 2
title: 规范性引用文件 | Normative references
clauses:
  - number: 2
    title: 引用的标准 | Standards cited
    zh: |
      引用时带年份的，只用该年份的版本；不带年份的，用最新版及其全部修改单。
      - 钢材：GB/T 700（碳素钢）、GB/T 1591（低合金高强钢）、GB/T 702（热轧圆钢尺寸）、GB/T 908（锻制圆钢尺寸）、GB/T 706（型钢）、GB/T 709（板带尺寸）、GB/T 3274（厚板）、GB/T 3524（钢带）、GB/T 5313（Z 向钢板）、GB/T 8162（无缝管）、T/CEC 136（直缝焊管）。
      - 钢坯与锻件：YB/T 004（初轧坯）、YB/T 2011（连铸方坯、矩形坯）、YB/T 4149（连铸圆坯）、NB/T 47008（承压锻件）、GB/T 8541（锻压用语）、GB/T 9452（炉子有效加热区）。
      - 理化试验：GB/T 222（成分偏差）、GB/T 223（化学分析）、GB/T 4336（火花光谱分析）、GB/T 226（低倍酸蚀）、GB/T 1979（低倍评级）、GB/T 228.1（室温拉伸）、GB/T 229（夏比冲击）、GB/T 231.1（布氏硬度）、GB/T 6394（晶粒度）、GB/T 10561（夹杂物）。
      - 紧固件：GB/T 41（C 级螺母）、GB/T 93（弹簧垫圈）、GB/T 95（C 级平垫圈）、GB/T 5780（C 级螺栓）、GB/T 3098.1（螺栓性能）、GB/T 3098.2（螺母性能）、GB/T 3098.17（氢脆试验）、GB/T 5267.3（紧固件镀锌层）、DL/T 284（杆塔用镀锌螺栓、螺母）。
      - 焊接材料与气体：GB/T 5117（焊条）、GB/T 8110（气保焊丝）、GB/T 10045（碳钢药芯焊丝）、GB/T 17493（低合金药芯焊丝）、GB/T 5293（碳钢埋弧焊材）、GB/T 12470（低合金埋弧焊材）、JB/T 3223（焊材管理）、GB/T 4842（氩气）、HG/T 2537（二氧化碳）、HG/T 3728（混合气）。
      - 切割与焊接：JB/T 10045.3（气割质量）、JB/T 10045.4（等离子切割质量）、GB/T 985.1（气焊、电弧焊等的坡口）、GB/T 985.2（埋弧焊坡口）、GB 50661（钢结构焊接）、DL/T 819（焊接热处理）。
      - 无损检测：GB/T 3323（射线）、GB/T 11345（焊缝超声技术）、GB/T 29712（超声验收）、DL/T 820—2002（管道接头超声）、NB/T 47013.3（超声）、NB/T 47013.4（磁粉）、NB/T 47013.5（渗透）、DL/T 675（人员考核）、GB/T 11259（钢参考试块）、JB/T 8428（超声试块）、JB/T 9214（系统性能测试）、JB/T 10061（探伤仪）、JB/T 10062（探头测试）。
      - 镀锌：GB/T 470（锌锭）、GB/T 13912（热浸镀锌层）、GB/T 4956（磁性法测厚）。
      - 铁塔与抽样：GB/T 2694（铁塔制造）、GB/T 2828.1（逐批抽样）、GB/T 2829（周期抽样）。
    en: |
      A dated reference means that edition only; an undated one means the latest edition with all its amendments.
      - Steel: GB/T 700 (carbon steel), GB/T 1591 (high-strength low-alloy steel), GB/T 702 (hot-rolled bar sizes), GB/T 908 (forged bar sizes), GB/T 706 (sections), GB/T 709 (plate and strip sizes), GB/T 3274 (heavy plate), GB/T 3524 (strip), GB/T 5313 (through-thickness plate), GB/T 8162 (seamless tube), T/CEC 136 (longitudinally welded tube).
      - Billets and forgings: YB/T 004 (blooms), YB/T 2011 (continuously cast square and rectangular billets), YB/T 4149 (continuously cast rounds), NB/T 47008 (pressure forgings), GB/T 8541 (forging terms), GB/T 9452 (working zone of furnaces).
      - Material tests: GB/T 222 (composition tolerances), GB/T 223 (chemical analysis), GB/T 4336 (spark spectrometry), GB/T 226 (macro-etching), GB/T 1979 (macrostructure rating), GB/T 228.1 (room-temperature tensile test), GB/T 229 (Charpy impact), GB/T 231.1 (Brinell hardness), GB/T 6394 (grain size), GB/T 10561 (inclusions).
      - Fasteners: GB/T 41 (grade C nuts), GB/T 93 (spring washers), GB/T 95 (grade C plain washers), GB/T 5780 (grade C bolts), GB/T 3098.1 (bolt properties), GB/T 3098.2 (nut properties), GB/T 3098.17 (hydrogen embrittlement test), GB/T 5267.3 (galvanised fasteners), DL/T 284 (galvanised bolts and nuts for towers).
      - Consumables and gases: GB/T 5117 (covered electrodes), GB/T 8110 (gas-shielded wire), GB/T 10045 (carbon steel flux-cored wire), GB/T 17493 (low-alloy flux-cored wire), GB/T 5293 (carbon steel submerged arc consumables), GB/T 12470 (low-alloy submerged arc consumables), JB/T 3223 (control of consumables), GB/T 4842 (argon), HG/T 2537 (carbon dioxide), HG/T 3728 (mixed gas).
      - Cutting and welding: JB/T 10045.3 (flame-cut quality), JB/T 10045.4 (plasma-cut quality), GB/T 985.1 (grooves for gas, arc and beam welding), GB/T 985.2 (submerged arc grooves), GB 50661 (structural welding), DL/T 819 (weld heat treatment).
      - Non-destructive testing: GB/T 3323 (radiography), GB/T 11345 (ultrasonic techniques for welds), GB/T 29712 (ultrasonic acceptance), DL/T 820—2002 (ultrasonics of pipe joints), NB/T 47013.3 (ultrasonic), NB/T 47013.4 (magnetic particle), NB/T 47013.5 (penetrant), DL/T 675 (personnel), GB/T 11259 (steel reference blocks), JB/T 8428 (ultrasonic blocks), JB/T 9214 (system checks), JB/T 10061 (flaw detectors), JB/T 10062 (probe checks).
      - Galvanising: GB/T 470 (zinc ingots), GB/T 13912 (hot-dip coatings), GB/T 4956 (magnetic thickness measurement).
      - Towers and sampling: GB/T 2694 (tower manufacture), GB/T 2828.1 (lot-by-lot sampling), GB/T 2829 (periodic sampling).
