chapter: 2
title: 规范性引用文件 | Normative references
clauses:
  - number: 2
    title: 规范性引用文件 | Normative references
    zh: |
      被引用的条款即属本标准。带年号的只用该版，此后的修改单（勘误除外）和修订版不适用，但鼓励协议各方研究能否改用新版；不带年号的用最新版。
      - GB/T 3274：碳素钢、低合金钢的热轧厚板和钢带
      - GB/T 5118：低合金钢用焊条
      - GB/T 8110：气体保护焊的焊丝
      - GB 9448：焊接、切割的安全
      - GB/T 11345-1989：焊缝的手工超声波探伤
      - GB/T 11352：碳钢铸件
      - GB/T 12361：钢模锻件
      - GB/T 12470：低合金钢埋弧焊的焊丝、焊剂
      - GB/T 13264：小批量计数抽样
      - GB/T 16270：热处理及控轧的高强钢板、钢带
      - GB/T 17493：低合金钢用药芯焊丝
      - GB/T 19869.1：焊接工艺评定
      - GB 25974.1-2010：液压支架的通用技术条件
      - JB/T 10375：振动时效
      - YB/T 4137：焊接裂纹敏感性低的高强钢板
      - HG/T 2537：焊接用的二氧化碳
      - HG/T 3728：焊接用的氩与二氧化碳混合气
    en: |
      Cited provisions become part of this standard. A dated reference means that edition, without later amendments (corrigenda aside) or revisions, though parties are encouraged to consider the newest. An undated one means the newest edition.
      - GB/T 3274: hot-rolled carbon and low-alloy plate and strip
      - GB/T 5118: low-alloy covered electrodes
      - GB/T 8110: wire for gas-shielded welding
      - GB 9448: safety in welding and cutting
      - GB/T 11345-1989: manual ultrasonic testing of welds
      - GB/T 11352: carbon steel castings
      - GB/T 12361: steel die forgings
      - GB/T 12470: low-alloy wire and flux for submerged arc welding
      - GB/T 13264: sampling of small lots by attributes
      - GB/T 16270: heat-treated and controlled-rolled high-strength plate and strip
      - GB/T 17493: low-alloy flux-cored wire
      - GB/T 19869.1: welding procedure qualification
      - GB 25974.1-2010: general specification for powered supports
      - JB/T 10375: vibratory stress relief
      - YB/T 4137: high-strength plate with low susceptibility to weld cracking
      - HG/T 2537: carbon dioxide for welding
      - HG/T 3728: argon and carbon dioxide mixtures for welding
    audit:
      - figures: [630, 1995, 13976, 2005, 3755, 1991, 4990, 2003, 4950, 3, 1981, 15614, 2004]
        reason: These name the ISO originals of the cited standards, not quantities.
