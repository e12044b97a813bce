chapter: 5
title: 材料与零件 | Materials and parts
clauses:
  - number: 5.1
    title: 钢材 | Steel
    zh: |
      常用的钢管、角钢、板带和圆钢，材质应达到表 1 所列标准。
    en: |
      The usual tubes, angles, plate, strip and round bar shall meet the standards listed in Table 1.
  - number: 5.2
    title: 法兰 | Flange plates
    zh: |
      法兰应符合附录 A。
      板式平面法兰若由钢板割制：
      - 钢板应做超声波检测，且没有分层。
      - 板厚达到 40 mm 或更厚，应选 GB/T 5313 的厚度方向性能钢板。
    en: |
      Flange plates shall comply with Annex A.
      Where a flat flange is cut from plate:
      - The plate shall be ultrasonically tested and free of laminations.
      - Plate 40 mm thick or more shall have through-thickness properties to GB/T 5313.
  - number: 5.3
    title: 紧固件 | Fasteners
    zh: |
      紧固件指螺栓、螺母、垫圈，以及防松螺母、防卸装置和脚钉等。
      螺栓和螺母应符合本标准以及 GB/T 3098.1、GB/T 3098.2、DL/T 284。
      性能等级不低于 8.8 级的螺栓及其螺母，另应符合附录 B。
    en: |
      Fasteners include bolts, nuts, washers, lock nuts, anti-removal devices and step bolts.
      Bolts and nuts shall meet this standard, GB/T 3098.1, GB/T 3098.2 and DL/T 284.
      Bolts of property class 8.8 and above, and their nuts, shall also meet Annex B.
  - number: 5.4
    title: 焊接材料 | Welding consumables
    zh: |
      焊条、气保焊丝、埋弧焊丝及焊剂应各自符合相应标准，如 GB/T 5117、GB/T 8110、GB/T 10045、GB/T 17493、GB/T 5293、GB/T 12470。
    en: |
      Covered electrodes, gas-shielded wire, and submerged arc wire and flux shall each meet their standard, such as GB/T 5117, GB/T 8110, GB/T 10045, GB/T 17493, GB/T 5293 and GB/T 12470.
  - number: 5.5
    title: 锌锭 | Zinc ingots
    zh: |
      镀锌用的锌锭应符合 GB/T 470，包括质量、试验、检验规则、标志、包装和储运。
    en: |
      Zinc ingots for galvanising shall meet GB/T 470 in quality, testing, inspection rules, marking, packing, transport and storage.
  - number: 5.6
    title: 材料与零件的可追溯要求 | Traceability of materials and parts
    zh: |
      制造方应订立办法，使材料和零件可以追溯。
      带一级或二级焊缝的钢管、法兰、钢板和角钢，应能全程追溯到塔位。
    en: |
      The manufacturer shall have a written procedure for tracing materials and parts.
      Tubes, flange plates, plates and angles used in grade 1 or grade 2 welds shall be traceable all the way to the tower site.
