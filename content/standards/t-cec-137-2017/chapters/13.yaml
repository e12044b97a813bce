chapter: 13
title: 技术资料 | Technical documents
clauses:
  - number: 13.1
    title: 提供资料 | Documents for the user
    zh: |
      加工完成后，原材料和产品的质量证明书等资料应由制造方交给用户。
    en: |
      After fabrication the manufacturer shall give the user technical documents, including quality certificates for materials and product.
  - number: 13.2
    title: 产品质量证明书 | Product quality certificate
    zh: |
      证明书中应至少有：
      a) 设计变更单和联系单；
      b) 处理质量缺陷的记录；
      c) 原材料入厂复检的报告；
      d) 零件入厂复检的报告；
      e) 零件和原材料的监造见证单、第三方检验报告（如有要求）；
      f) 构件加工的检验报告；
      g) 焊缝的无损检验报告，以及一级焊缝的第三方报告（后者如有要求）；
      h) 试组装的检验报告；
      i) 防腐处理情况和检验报告；
      j) 竣工图等（如有要求）。
    en: |
      The certificate shall contain at least:
      a) design change notices and liaison notes;
      b) records of how defects were dealt with;
      c) incoming verification reports for materials;
      d) incoming verification reports for parts;
      e) supervisor's witness notes and third-party reports for parts and materials, if required;
      f) fabrication inspection reports for members;
      g) non-destructive test reports for welds, and third-party reports on grade 1 welds if required;
      h) the trial assembly report;
      i) the corrosion protection and its inspection report;
      j) as-built drawings and the like, if required.
  - number: 13.3
    title: 随货文件 | Documents sent with the goods
    zh: |
      a) 合格证；
      b) 装车的清单；
      c) 监造单位开的出厂见证单（如有要求）。
    en: |
      a) Certificate of conformity.
      b) Loading list.
      c) The supervisor's release note, if required.
  - number: 13.4
    title: 归档（移交）资料 | Documents for filing and handover
    zh: |
      a) 合格证；
      b) 供货的明细表；
      c) 质量检验报告；
      d) 材料代用的清单；
      e) 监造证明（如有要求）；
      f) 竣工图（如有要求）；
      g) 另行要求的资料。
    en: |
      a) Certificate of conformity.
      b) Supply schedule.
      c) Quality inspection reports.
      d) List of material substitutions.
      e) Supervision certificate, if required.
      f) As-built drawings, if required.
      g) Any other documents required.
