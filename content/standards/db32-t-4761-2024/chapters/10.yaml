chapter: 10
title: 焊接检验 | Weld inspection
clauses:
  - section: 10.1
    title: 焊缝的外观检验 | Visual inspection of welds
  - number: 10.1.1
    title: 焊缝外观 | Weld appearance
    zh: |
      每条焊缝都应通长做外观检查，并应满足表 10。
      不应出现的缺陷有：裂纹、未熔合、夹渣、焊瘤、未填满、漏焊等。
    en: |
      Every weld shall be inspected visually over its whole length, and shall meet Table 10.
      There shall be no cracks, lack of fusion, slag inclusions, overlap, underfill, missed welds or similar flaws.
    stage: welding
    limits:
      - { key: crack, item: '裂纹、未熔合、焊瘤、漏焊 | Cracks, lack of fusion, overlap and missed welds', characteristic: weld-imperfection, limit: none }
      - { key: slag, item: 夹渣 | Slag inclusions, characteristic: porosity, limit: none }
      - { key: underfill, item: 未填满 | Underfill, characteristic: underfill, limit: none }
  - number: 10.1.2
    title: 产品试板的外观 | Appearance of production test plates
    zh: 产品试板上的焊缝，外观应达到与产品焊缝相同的要求。
    en: The weld of a production test plate shall meet the same appearance requirements as the product's welds.
  - number: 10.1.3
    title: 铲磨与船位焊的有效厚度 | Dressing, and throat of flat-position fillets
    zh: |
      哪些焊缝要铲磨，应按设计要求确定。
      不开坡口的角焊缝若以埋弧自动焊在船形位置焊成，有效厚度可比规定值少 1 mm。
    en: |
      Which welds are dressed flush shall be decided from the design.
      A fillet weld without a groove, made by automatic submerged arc welding in the flat (boat) position, may have a throat 1 mm less than specified.
    stage: welding
    limits:
      - { key: throat-shortfall, item: 船位埋弧焊角焊缝有效厚度的不足量 | Throat shortfall of a flat-position submerged arc fillet, characteristic: weld-profile, unit: mm, limit: ≤ 1, note: 仅限不开坡口的角焊缝 | Only for fillets without a groove }
  - section: 10.2
    title: 焊缝的无损检验 | Non-destructive testing of welds
  - number: 10.2.1
    title: 探伤的最小有效厚度 | Least throat to be shown by testing
    zh: 对坡口角焊缝和箱形构件的棱角焊缝，探伤时的最小有效厚度依设计要求。
    en: For grooved fillet welds and the corner welds of box members, the least effective throat in testing is as the design requires.
  - number: 10.2.2
    title: 检测时机与范围 | When and how much to test
    zh: |
      外观合格的焊缝才能做无损检测，且应等到焊后 24 h 以后。
      内部质量等级、探伤范围、检验等级见表 11，其中的比例按焊缝条数计。
    en: |
      A weld may be tested only after passing visual inspection, and testing shall wait until 24 h after welding.
      Table 11 gives the internal quality grades, extent of testing and testing levels. Its percentages are of the number of welds.
    stage: welding
    limits:
      - { key: wait, item: 焊后至无损检测的时间 | Time from welding to non-destructive testing, characteristic: time, unit: h, limit: ≥ 24 }
  - number: 10.2.3
    title: 检测方法、扩探与返修 | Methods, extended testing and repair
    zh: |
      超声波检测（UT）应依 GB/T 11345，射线检测（RT）应依 GB/T 3323.1，磁粉检测（MT）应依 GB/T 26951 及 GB/T 26952。此外：
      - 检测人员能认定是裂纹等危害性缺陷的，不论前述各条如何，一律不合格。
      - 只做局部超声检测的焊缝，查出裂纹或别的缺陷较多时，应加大这条焊缝的检测范围，必要时可查全长。
      - 射线检测查出超标缺陷时，应在该处两头相邻的 250 mm～300 mm 内各加拍一张。仍不合格的那一头，应一直拍到下一个射线抽检位置。
      - 同一焊缝既做超声又做射线而结论不同时，应两种方法各自达标才算合格。
      - 不合格处应返修，返修不宜多于 2 次。返修处全部用原方法做 100% 检测，并应满足该焊缝的内部质量要求。
    en: |
      Ultrasonic testing (UT) shall follow GB/T 11345, radiographic testing (RT) GB/T 3323.1, and magnetic particle testing (MT) GB/T 26951 and GB/T 26952. In addition:
      - A flaw that the operator can identify as a crack or other harmful flaw fails, whatever the clauses above allow.
      - If partial ultrasonic testing finds a crack or many other flaws, more of that weld shall be tested, and if need be the whole length may be.
      - If radiography finds a flaw over the limit, one more film shall be taken in the adjoining 250 mm to 300 mm at each end of it. At an end that fails again, testing shall go on to the next radiographed spot.
      - Where ultrasonic and radiographic results for a weld disagree, it passes only if it meets the standard of each method.
      - Failed spots shall be repaired, and should not be repaired more than 2 times. Every repair is tested 100% by the original method and shall meet the internal quality required of that weld.
  - section: 10.3
    title: 班前试板焊接检验 | Pre-shift test plates
  - number: 10.3.1
    title: 需要班前试板的焊缝 | Welds that need pre-shift test plates
    zh: 桥面板单元上 U 形肋的部分熔透焊缝，不论单面焊还是双面焊，都应焊班前试板来检验。
    en: Partial-penetration U-rib welds on deck panels, whether welded from one side or both, shall be checked with pre-shift test plates.
  - number: 10.3.2
    title: 班前试板的取样 | Sampling a pre-shift plate
    zh: |
      断面位置由监理工程师指定。
      每块试板取宏观断面 2 个，U 形肋两侧的焊缝各一个。
      取样示意见图 3，该图在所据文本中缺失。
    en: |
      The supervising engineer chooses where the sections are cut.
      Each plate gives 2 macro sections, one from each weld of the U-rib.
      Figure 3, which shows the positions, is lost from this copy.
  - number: 10.3.3
    title: 班前试板的频率 | Frequency of pre-shift plates
    zh: |
      U 形肋角焊缝的班前试板：
      a) 第一轮次的板单元，应每天开焊前焊一次。
      b) 以后的板单元，在每周首个生产日焊。监理工程师可视产品检测结果要求加密。
    en: |
      For U-rib fillet welds:
      a) During the first round of panels, a plate shall be welded each day before work starts.
      b) For later panels, one is welded on the first production day of each week. The supervising engineer may ask for more in the light of product test results.
  - number: 10.3.4
    title: 班前试板的检测 | Testing a pre-shift plate
    zh: |
      a) 各条焊缝都应通长检查外观；裂纹、未熔合、夹渣、焊瘤、弧坑未填满等缺陷均不应出现。
      b) 应在宏观断面上测熔深，按表 12 判定。
    en: |
      a) Every weld shall be inspected visually over its whole length. There shall be no cracks, lack of fusion, slag inclusions, overlap, unfilled craters or similar flaws.
      b) Penetration shall be measured on macro sections and judged by Table 12.
    stage: welding
    limits:
      - { key: penetration, item: 班前试板 U 形肋焊缝的熔透深度 | Penetration of U-rib welds on a pre-shift plate, characteristic: weld-imperfection, unit: '%', limit: ≥ 80, note: 达到 75% 而不足 80% 的，依表 12 加取两个断面再判 | From 75% to under 80% two more sections are judged by Table 12 }
  - section: 10.4
    title: 产品试板检验 | Production test plates
  - number: 10.4.1
    title: 产品试板的数量与试验 | Number and testing of production plates
    zh: |
      产品试板的数量依表 13，超声波检测的要求同对接焊缝。
      对接焊缝的试板先查外观、做探伤，合格后再做接头拉伸、侧弯及焊缝金属的低温冲击试验。
      结果应满足焊接工艺评定中的相应规定。
    en: |
      Production test plates are made in the numbers of Table 13 and tested ultrasonically as butt welds.
      A butt-weld plate that has passed visual and non-destructive testing then has a joint tensile test, a side bend test and low-temperature impact tests on the weld metal.
      The results shall meet the relevant rules for procedure qualification.
  - number: 10.4.2
    title: 产品试板的施焊 | Welding production plates
    zh: |
      在工厂，试板应接在构件上连着焊。
      总拼和桥位处的试板可单独焊，但材质、工艺、设备、操作者和地点都应与构件焊缝相同，不应换地方焊。
    en: |
      In the shop, the plate shall be welded as an extension of the member.
      At final assembly and on the bridge site it may be welded separately, but shall have the same material, procedure, equipment, operator and place as the member's weld. It shall not be welded elsewhere.
  - number: 10.4.3
    title: 试板不合格 | When a plate fails
    zh: 试验不合格时，应查清原因，再处理这块试板所代表的接头，之后重新检验。
    en: If a test fails, the cause shall be found first. The joints that the plate stands for shall then be dealt with and inspected again.
  - section: 10.5
    title: 破坏性试验 | Destructive tests
  - number: 10.5.1
    title: 试验目的 | Purpose
    zh: 桥面板单元的 U 形肋采用部分熔透焊（单面或双面）时，工厂应做破坏性试验，检查工艺是否稳定。
    en: Where U-ribs on deck panels have partial-penetration welds, from one side or both, the shop shall make destructive tests to check that the process is stable.
  - number: 10.5.2
    title: 抽取板单元 | Choosing the panel
    zh: |
      受检的桥面板单元应由业主、监理和施工方共同抽取，范围是本标准规定的批次。
      该批次应已制造完毕且检验合格。
    en: |
      The owner, supervisor and contractor shall together draw the deck panel from the lot that this standard specifies.
      That lot shall be complete and shall have passed inspection.
  - number: 10.5.3
    title: 试件的位置与数量 | Position and number of specimens
    zh: |
      在 U 形肋焊缝的何处取样，应由业主、监理和施工方商定，并在该处作标记。
      每条 U 形肋焊缝至少取 10 件。
    en: |
      The owner, supervisor and contractor shall agree where the U-rib welds are sampled, and the spots are marked.
      At least 10 specimens are taken from each U-rib weld.
  - number: 10.5.4
    title: 抽检批次 | Test lots
    zh: |
      a) 最先制成且检验合格的 10 块桥面板单元是第一批，记作 A。从中抽出板单元 A1 检测，合格即通过。
      b) A1 不合格，就从 A 批再抽 A2，A2 合格也算通过。
      c) A2 仍不合格，试验即不通过，A 批所含板单元全部判为不合格。此时需总结检验情况并调整工艺。调整后制成且检验合格的 10 块作为第二批 B，照 A 批的办法再检，直到合格，才可批量生产。
      流程图（图 4）在所据文本中缺失。
    en: |
      a) The first 10 deck panels made and passed form the first lot, A. Panel A1 is drawn from it; if A1 passes, the test is passed.
      b) If A1 fails, panel A2 is drawn from lot A; if A2 passes, the test is passed.
      c) If A2 fails too, the test is failed and every panel covered by lot A is rejected. The findings need to be reviewed and the process adjusted. The next 10 panels made and passed form the second lot, B, which is tested as lot A was, and so on until a lot passes. Only then may series production start.
      The flow chart (Figure 4) is lost from this copy.
  - number: 10.5.5
    title: 熔深的合格判定 | Judging penetration
    zh: |
      应在试件的宏观断面上测熔深。各档熔深的比例，等于该档的断面数除以这块板单元上所取断面的总数。
      同时满足以下三项即合格：
      - 熔深达 80% 的断面不少于 75%；
      - 熔深达 75% 的断面不少于 90%；
      - 熔深达 70% 的断面为 100%。
      达不到时，可在熔深不足 70% 的试件前、后各 50 mm 处分别加取 1 件，都合格则判合格。
      试件有焊穿或焊漏的，判不合格。
      判定流程图（图 5）在所据文本中缺失。
    en: |
      Penetration shall be measured on macro sections of the specimens. The share at each level is the number of sections at that level divided by all the sections taken from the panel.
      The panel passes if all of these hold:
      - at least 75% of sections reach 80% penetration;
      - at least 90% of sections reach 75% penetration;
      - 100% of sections reach 70% penetration.
      Otherwise 1 more specimen may be taken 50 mm to each side of a specimen with less than 70% penetration; if both pass, the panel passes.
      A specimen with burn-through or melt-through fails.
      The flow chart (Figure 5) is lost from this copy.
    stage: welding
    unit: '%'
    limits:
      - { key: share-80, item: U 形肋焊缝熔深达 80% 的断面比例 | Share of U-rib weld sections with 80% penetration, characteristic: weld-imperfection, limit: ≥ 75 }
      - { key: share-75, item: U 形肋焊缝熔深达 75% 的断面比例 | Share of U-rib weld sections with 75% penetration, characteristic: weld-imperfection, limit: ≥ 90 }
      - { key: share-70, item: U 形肋焊缝熔深达 70% 的断面比例 | Share of U-rib weld sections with 70% penetration, characteristic: weld-imperfection, limit: ≥ 100, note: 达不到时可按本条加取试件 | Further specimens may be taken as this clause says }
  - number: 10.5.6
    title: 重做破坏性试验 | Repeating the destructive test
    zh: |
      制造中遇到下列情况，应先停产，重做桥面板单元的破坏性试验：
      a) 更新或改造了设备；
      b) 设备发生重大事故并经过维修。
      两种情况都以该设备此后最先制成且检验合格的 10 块桥面板单元为一批，依第 10.5 节试验、判定。
    en: |
      Production shall pause and the destructive test on deck panels be repeated:
      a) after equipment is replaced or modified;
      b) after equipment is repaired following a major breakdown.
      In either case the first 10 deck panels made on that equipment and passed form a lot, which is tested and judged to section 10.5.
  - section: 10.6
    title: 圆柱头焊钉焊缝检验 | Inspection of stud welds
  - number: 10.6.1
    title: 试焊与外观检验 | Trial studs and appearance
    zh: |
      每天台班开工前，以及任一焊接条件改变时，应照规定工艺先试焊 2 个焊钉，查外观并弯曲 30°。
      合格才可正式焊接；不合格应找出原因再焊，直至合格。
      焊后应及时敲去瓷环查看外观：焊钉根部 360° 一圈都应挤出焊脚，达不到的应补焊。
    en: |
      Before each day's shift, and whenever a welding condition changes, 2 trial studs shall be welded by the specified procedure, inspected visually and bent to 30°.
      Production may start only if they pass. If they fail, the cause shall be found and the trial repeated until it passes.
      After welding, the ferrule shall be knocked off promptly and the weld inspected. The collar shall run a full 360° round the base; if it does not, it shall be made good by welding.
    stage: welding
    limits:
      - { key: collar, item: 焊钉周边挤出焊脚的范围 | Extent of the collar round a stud, characteristic: weld-imperfection, unit: °, limit: ≥ 360 }
  - number: 10.6.2
    title: 弯曲抽检 | Sample bend tests
    zh: |
      弯曲检验的抽样不少于每 100 个焊钉 1 个。
      把焊钉锤弯到 30°，焊缝及热影响区肉眼看不到裂缝即合格。
      不合格时加倍抽检。
    en: |
      At least 1 stud in every 100 is bend tested.
      It is hammered over to 30°, and passes if no crack is visible to the naked eye in the weld or heat-affected zone.
      If it fails, twice as many are tested.
  - number: 10.6.3
    title: 焊钉的补焊与更换 | Repairing and replacing studs
    zh: |
      焊钉焊缝有缺陷的，可手工补焊。
      - 补焊应超出缺陷两端各 10 mm，焊脚为 6 mm。
      - 板厚到了手工焊需要预热的厚度，就应预热，温度与手工焊的相同。
      焊缝不合格的焊钉应切掉，切时不应伤到母材。该处应磨平，再以原来的方法另焊一个。
    en: |
      A flawed stud weld may be repaired by manual welding.
      - The repair shall run 10 mm beyond each end of the flaw, with a 6 mm leg.
      - Plate thick enough to need preheat for manual welding shall be preheated, to the same temperature.
      A stud whose weld fails shall be cut off without harming the parent metal. The spot shall be ground flush and a new stud welded by the original method.
    stage: welding
    unit: mm
    limits:
      - { key: beyond-flaw, item: 焊钉补焊超出缺陷每端的长度 | Length of a stud repair beyond each end of the flaw, characteristic: process, limit: ≥ 10, note: 本条写作 10 mm，此处作下限 | Given as 10 mm and taken here as a minimum }
  - section: 10.7
    title: 焊缝超声锤击 | Ultrasonic peening of welds
  - number: 10.7.1
    title: 锤击的部位 | Where to peen
    zh: |
      设计文件要求超声锤击的焊缝应予锤击，时间应在外观检查和探伤都合格之后。
      钢桁梁桥上通常锤击下列焊缝，范围均为端部 150 mm：
      a) 下弦杆的节点板穿出上水平板处的围焊缝；
      b) 弦杆上横梁接头板的角焊缝；
      c) 腹杆腹板与弦杆节点板之间的角焊缝；
      d) 横联接头板与横梁、腹杆之间的熔透角焊缝；
      e) 锚箱处锚拉板的主要受拉焊缝。
    en: |
      Welds shall be ultrasonically peened where the design documents require it, and only after passing visual and non-destructive testing.
      On a steel truss bridge this usually means the 150 mm at the ends of:
      a) the weld round a bottom-chord gusset plate where it passes through the upper horizontal plate;
      b) the fillet welds of cross-beam connection plates on a chord;
      c) the fillet welds between a web member's web and a chord gusset plate;
      d) the full-penetration fillet welds between a sway-frame connection plate and a cross beam or web member;
      e) the main tension welds of the anchor plate at an anchor box.
  - number: 10.7.2
    title: 锤击的确认 | Confirming the peening
    zh: 应由检验人员和监理工程师到现场检查、确认。
    en: The inspector and the supervising engineer shall check and confirm the work on the spot.
