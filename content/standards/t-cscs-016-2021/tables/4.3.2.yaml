title: 焊接、切割用气体的标准 | Standards for welding and cutting gases
clause: 4.3.2
heading: 标准号 | Designation
columns:
  - { key: name, label: 标准名称 | Subject }
rows:
  - key: gb-t-4842
    item: GB/T 4842
    cells:
      name: 《氩》 | Argon
  - key: gb-t-6052
    item: GB/T 6052
    cells:
      name: 《工业液体二氧化碳》 | Industrial liquid carbon dioxide
  - key: hg-t-3728
    item: HG/T 3728
    cells:
      name: 《焊接用混合气体 氩-二氧化碳》 | Argon and carbon dioxide mixtures for welding
  - key: gb-t-3863
    item: GB/T 3863
    cells:
      name: 《工业氧》 | Industrial oxygen
  - key: gb-16912
    item: GB 16912
    cells:
      name: 《深度冷冻法生产氧气及相关气体安全技术规程》 | Safety code for cryogenic production of oxygen and related gases
  - key: gb-6819
    item: GB 6819
    cells:
      name: 《溶解乙炔》 | Dissolved acetylene
  - key: gb-t-13097
    item: GB/T 13097
    cells:
      name: 《工业用环氧氯丙烷》 | Industrial epichlorohydrin
  - key: hg-t-3661-1
    item: HG/T 3661.1
    cells:
      name: 《工业燃气 切割焊接用丙烷》 | Industrial fuel gas, propane for cutting and welding
  - key: hg-t-3661-2
    item: HG/T 3661.2
    cells:
      name: 《工业燃气 切割焊接用丙烷》 | Industrial fuel gas, propane for cutting and welding
errata:
  - kind: misprint
    cells: [hg-t-3661-1, hg-t-3661-2]
    what: HG/T 3661.1 与 HG/T 3661.2 的名称相同，都是丙烷。 | HG/T 3661.1 and HG/T 3661.2 have the same title, both naming propane.
    reading: 前者可能是丙烯。 | The first is probably propylene.
    unverified: true
  - kind: misprint
    cells: [gb-t-13097]
    what: 环氧氯丙烷不是焊接或切割用的气体，看来是误列。 | Epichlorohydrin is not a welding or cutting gas, and seems to be listed in error.
    unverified: true
