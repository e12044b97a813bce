chapter: 6
title: 钢桁架成品质量要求 | Quality of finished trusses
clauses:
  - number: 6.1
    title: 成品验收 | Acceptance of finished trusses
    zh: |
      做完的桁架应由厂检验部门依施工图和本标准检查、验收。
      外形和几何尺寸的偏差应在表 10 之内。
    en: |
      The works inspection department shall inspect and accept the finished truss against the shop drawings and this standard.
      Its shape and dimensions shall be within Table 10.
  - number: 6.2
    title: 验收文件 | Documents for acceptance
    zh: |
      验收成品时应查看：
      - 施工图和设计更改文件，图上要注明改了哪里；
      - 制作期间处理问题的协议；
      - 钢材、焊材、紧固件、油漆等的出厂合格证明，以及钢材复验（试验）报告；
      - 焊工和无损检验人员资料的复印件。
    en: |
      These shall be checked at acceptance:
      - shop drawings and design change documents, with the changes marked on the drawings;
      - agreements on problems dealt with during fabrication;
      - maker's certificates for steel, welding consumables, fasteners, paint and the like, and the steel's verification test reports;
      - copies of the records of welders and non-destructive testing staff.
