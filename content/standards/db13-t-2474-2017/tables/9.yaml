title: 除锈质量分级 | Grades of rust removal
clause: 5.7.1
stage: coating
heading: 等级 | Grade
columns:
  - { key: quality, label: 质量标准 | Result }
  - { key: method, label: 除锈方法 | Method }
rows:
  - key: level-1
    item: 1
    cells:
      quality: 应见到金属色泽 | Bright metal shall show
      method: 喷砂、喷丸或除锈剂 | Grit or shot blasting, or a rust remover
  - key: level-2
    item: 2
    cells:
      quality: 除不掉的轧制表皮可以留下 | Mill scale that cannot be removed may remain
      method: 钢铲、钢刷等一般工具 | Ordinary tools such as scrapers and wire brushes
errata:
  - kind: misprint
    cells: [level-2.quality]
    what: 原文作“不能再清楚”。 | The text has 不能再清楚.
    reading: 当为“不能再清除”。 | Read 不能再清除, “cannot be removed further”.
