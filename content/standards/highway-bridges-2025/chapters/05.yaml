chapter: 5
title: 材料 | Materials
clauses:
  - section: 5.1
    title: 通用要求 | General
  - number: 5.1.1
    title: 材料的进场检验 | Incoming materials
    zh: |
      材料应满足设计文件，以及 GB/T 714—2015 和 GB/T 4171。
      进场时应带质量证明文件。
      制造厂另应抽样检验，依据为 JTG/T 3651—2022 和本标准的附录 A、附录 B；合格的才可使用。
    en: |
      Materials shall meet the design documents, GB/T 714—2015 and GB/T 4171.
      They shall arrive with quality certificates.
      The fabricator shall also test samples to JTG/T 3651—2022 and to Annex A and Annex B of this standard. Only materials that pass may be used.
  - number: 5.1.2
    title: 材料管理制度 | Managing materials
    zh: |
      每种材料都应有存放、使用、回收方面的管理制度，使其性能保持稳定可靠。
    en: |
      There shall be rules for storing, using and recovering each material, so that its properties stay stable and reliable.
  - section: 5.2
    title: 钢材 | Steel
  - number: 5.2.1
    title: 钢材标准 | Standards for steel
    zh: |
      - 性能与质量：应满足设计文件及 GB/T 1591、GB/T 714—2015、GB/T 4171、GB/T 5313、GB/T 700。
      - 钢板尺寸、外形和重量等：应满足设计文件及 GB/T 709。
    en: |
      - Properties and quality shall meet the design documents and GB/T 1591, GB/T 714—2015, GB/T 4171, GB/T 5313 and GB/T 700.
      - The size, shape, mass and the like of plate shall meet the design documents and GB/T 709.
  - number: 5.2.2
    title: 耐候性能 | Weathering resistance
    zh: |
      耐候性能的评估依据 GB/T 714—2015。耐大气腐蚀性指数 I 的下限：
      - 不涂装使用的耐候钢，6.5；
      - 全部或局部涂装的耐候钢，6.0。
    en: |
      Weathering resistance is assessed to GB/T 714—2015. The least atmospheric corrosion resistance index I is:
      - 6.5 for weathering steel used uncoated;
      - 6.0 for weathering steel coated wholly or in part.
    stage: material
    unit: ratio
    limits:
      - key: index-uncoated
        item: 免涂装耐候钢的耐大气腐蚀性指数 I | Corrosion resistance index I, uncoated weathering steel
        characteristic: material-property
        limit: ≥ 6.5
      - key: index-coated
        item: 全部或局部涂装耐候钢的耐大气腐蚀性指数 I | Corrosion resistance index I, wholly or partly coated weathering steel
        characteristic: material-property
        limit: ≥ 6.0
  - section: 5.3
    title: 焊接材料 | Welding consumables
  - number: 5.3.1
    title: 焊接材料的依据 | Basis for consumables
    zh: |
      焊接材料应满足 JTG/T 3651—2022 的`附录 C`。
    en: |
      Welding consumables shall meet `Annex C` of JTG/T 3651—2022.
  - number: 5.3.2
    title: 焊条 | Covered electrodes
    zh: |
      焊条应满足 GB/T 5118 和 GB/T 5117。
    en: |
      Covered electrodes shall meet GB/T 5118 and GB/T 5117.
  - number: 5.3.3
    title: 焊接材料的存放 | Storing consumables
    zh: |
      种类、牌号、规格、批号不同的焊材应分开保管。
      库房应干燥且通风好。
    en: |
      Consumables shall be stored apart by type, grade, size and batch.
      The store shall be dry and well ventilated.
  - number: 5.3.4
    title: 耐候钢焊材的匹配 | Matching consumables to weathering steel
    zh: |
      用于高性能耐候钢的焊材，性能和成分都应与母材匹配。
      焊成的接头应能裸露使用。
    en: |
      Consumables for high-performance weathering steel shall match the parent metal in both properties and composition.
      The joint shall be fit for service uncoated.
  - number: 5.3.5
    title: 耐候钢焊材的确定 | Confirming consumables for weathering steel
    zh: |
      高性能耐候钢的焊材，先参考厂家推荐的产品或市售同类产品初选，再应依 JTG/T 3651—2022 的`附录 C` 确定。
      焊接质量指标达标，才可开焊。
    en: |
      Consumables for high-performance weathering steel are first picked from the maker's recommendations or like products on the market. They shall then be confirmed under `Annex C` of JTG/T 3651—2022.
      Welding may start only when the weld quality figures are met.
  - section: 5.4
    title: 涂装材料 | Coating materials
  - number: 5.4.1
    title: 涂装材料的依据 | Basis for coating materials
    zh: |
      涂装材料应满足设计文件及 JT/T 722。
    en: |
      Coating materials shall meet the design documents and JT/T 722.
  - number: 5.4.2
    title: 涂装材料的存放 | Storing coating materials
    zh: |
      应设专用库房存放。
      过了质保期的涂料不应使用。
    en: |
      They shall be kept in a store of their own.
      Paint past its shelf life shall not be used.
  - section: 5.5
    title: 密封材料 | Sealants
  - number: 5.5.1
    title: 密封材料的依据 | Basis for sealants
    zh: |
      密封材料应满足设计文件及其产品标准。
    en: |
      Sealants shall meet the design documents and their product standards.
  - number: 5.5.2
    title: 密封材料的存放 | Storing sealants
    zh: |
      应设专用库房存放。
      过了质保期的不应使用。
    en: |
      They shall be kept in a store of their own.
      Sealant past its shelf life shall not be used.
