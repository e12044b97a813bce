chapter: 4
title: 一般规定 | General
clauses:
  - number: 4.1
    title: 设计文件优先 | Design documents govern
    zh: |
      加工和检验应以设计文件为准；设计未写明之处，应按本标准。
      改动设计文件应先得到设计单位同意，并签署变更文件。
    en: |
      Fabrication and inspection shall follow the design documents, and this standard where they are silent.
      A change to the design documents shall have the designer's consent and a signed change order.
  - number: 4.2
    title: 证明文件与入厂复检 | Certificates and incoming tests
    zh: |
      材料和零件应带质量合格证明。
      制造方应依合同或相应标准做入厂复检，复检合格才可使用。
      进口钢材应达到设计与合同所指定的标准。
    en: |
      Materials and parts shall come with quality certificates.
      The manufacturer shall run incoming verification tests to the contract or the relevant standard, and may use them only once they pass.
      Imported steel shall meet the standards named by the design and the contract.
  - number: 4.3
    title: 角钢加工 | Work on angles
    zh: |
      角钢的加工，凡本标准没有写到的，应依照 GB/T 2694。
    en: |
      Work on angles that this standard does not cover shall follow GB/T 2694.
  - number: 4.4
    title: 新技术 | New techniques
    zh: |
      加工应做到安全可靠、经济适用，并积极使用新的技术、工艺和设备。
      其中实践经验不足的，应先用试验验证。
    en: |
      Fabrication shall be safe, reliable, economical and fit for purpose, and actively take up new techniques, processes and equipment.
      Those with little practical record shall be proved by test.
  - number: 4.5
    title: 其他标准 | Other standards
    zh: |
      现行的有关国家标准也应一并遵守。
    en: |
      The relevant national standards in force shall be met as well.
