chapter: 2
title: 规范性引用文件 | Normative references
clauses:
  - number: 2
    title: 引用的标准 | Standards cited
    zh: |
      下列标准被引用的条款属于本标准的要求。
      写明年份的，以后的修改单（勘误除外）和修订版不适用，但鼓励协议各方研究能否改用最新版。未写年份的用最新版。
      - GB/T 1228-1991：大六角头高强度螺栓
      - GB/T 3223：焊材的质量管理
      - GB/T 10433：圆柱头焊钉
      - TB J214：铁路钢桥的高强度螺栓施工
    en: |
      What is cited from these standards forms part of this one.
      For a dated reference, later amendments (corrigenda aside) and revisions do not apply, though the parties are encouraged to consider the latest edition. An undated reference means the latest edition.
      - GB/T 1228-1991: high-strength heavy hex bolts
      - GB/T 3223: quality management of welding consumables
      - GB/T 10433: headed shear studs
      - TB J214: high-strength bolting of railway steel bridges
