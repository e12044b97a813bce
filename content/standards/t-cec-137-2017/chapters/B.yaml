chapter: B
title: 8.8 级、10.9 级热浸镀锌螺栓及配套螺母技术条件（规范性） | Specification for class 8.8 and 10.9 galvanised bolts and their nuts (normative)
clauses:
  - number: B.1
    title: 范围 | Scope
    zh: |
      本附录管输电铁塔用热浸镀锌螺栓（8.8 级、10.9 级，M10～M64）和所配螺母怎样制造、怎样检验。
    en: |
      This annex covers the manufacture and inspection of hot-dip galvanised bolts (class 8.8 and 10.9, M10 to M64) and their nuts for transmission towers.
  - section: B.2
    title: 技术要求 | Technical requirements
  - number: B.2.1
    title: 螺纹 | Threads
    zh: |
      螺栓的螺纹滚压而成，不得车削。
      配 8.8 级、10.9 级螺栓的螺母先镀后攻丝，间隙要大到容得下外螺纹上的锌层；不允许再次攻丝。
    en: |
      Bolt threads are rolled, and shall not be turned.
      Nuts for class 8.8 and 10.9 bolts are tapped after galvanising, oversize enough for the zinc on the bolt thread; retapping is not allowed.
  - number: B.2.2
    title: 调质与螺栓材料 | Heat treatment and bolt steel
    zh: |
      8.8 级、10.9 级的螺栓和螺母都应淬火加回火。
      螺栓可用合金结构钢，如 40Cr、42CrMo、35CrMo、40CrNiMoA；成分和力学性能应符合各自的标准。
    en: |
      Class 8.8 and 10.9 bolts and their nuts shall all be quenched and tempered.
      Bolts may be of alloy structural steel such as 40Cr, 42CrMo, 35CrMo or 40CrNiMoA, whose composition and mechanical properties shall meet its standard.
  - number: B.2.3
    title: 螺母材料 | Nut steel
    zh: |
      螺母的钢应符合表 B.1，宜选 35CrMo 一类合金钢。
    en: |
      Nut steel shall meet Table B.1, and should be an alloy steel such as 35CrMo.
  - number: B.2.4
    title: 前处理与镀锌 | Pretreatment and galvanising
    zh: |
      除锈应用抛丸（喷砂），除油应用碱性方法。
      除油、除锈、退锌返镀都严禁酸洗。
      8.8 级和 10.9 级螺栓不允许再镀。
      镀完应及时离心。
    en: |
      Rust shall be removed by shot or grit blasting, and grease by an alkaline method.
      Pickling must never be used to degrease, derust or strip zinc for regalvanising.
      Regalvanising class 8.8 and 10.9 bolts is not allowed.
      They shall be centrifuged promptly after galvanising.
  - number: B.2.5
    title: 氢脆 | Hydrogen embrittlement
    zh: |
      10.9 级螺栓应做 GB/T 3098.17 的氢脆预荷载试验。
      生产 10.9 级镀锌螺栓及其螺母，应选对氢脆不敏感的工艺和技术。
    en: |
      Class 10.9 bolts shall have the hydrogen embrittlement preload test of GB/T 3098.17.
      Galvanised class 10.9 bolts and their nuts shall be made by processes with a low risk of hydrogen embrittlement.
  - number: B.2.6
    title: 镀后探伤 | Crack testing after galvanising
    zh: |
      镀锌满 48 h 后，应从每个生产批（按 DL/T 284 划分）抽 20% 做磁粉或渗透探伤。
      检测和评定：磁粉按 NB/T 47013.4，渗透按 NB/T 47013.5。
      查出不合格品，该批应 100% 检验。
    en: |
      From 48 h after galvanising, 20% of each production lot (as DL/T 284 defines it) shall have magnetic particle or penetrant testing.
      Testing and assessment follow NB/T 47013.4 and NB/T 47013.5 respectively.
      If any bolt fails, 100% of the lot shall be tested.
    stage: coating
    unit: h
    limits:
      - key: wait
        item: 螺栓镀锌到探伤的时间 | Wait from galvanising bolts to crack testing
        characteristic: time
        limit: ≥ 48
  - number: B.2.7
    title: 检验与判定 | Inspection and acceptance
    zh: |
      8.8 级、10.9 级的镀锌螺栓及其螺母，依 DL/T 284 检验并判定。
    en: |
      Galvanised class 8.8 and 10.9 bolts and their nuts are inspected and judged to DL/T 284.
  - number: B.2.8
    title: 计量器具 | Measuring equipment
    zh: |
      加工螺栓、螺母用到的计量器具都应检定合格且未过期，包括检验器具、热电偶和热处理的测温、控温仪表。
    en: |
      All measuring equipment used in making bolts and nuts shall be verified and in date, including gauges, thermocouples, and heat treatment temperature indicators and controllers.
