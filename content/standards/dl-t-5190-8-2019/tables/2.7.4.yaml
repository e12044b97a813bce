title: 零部件和钢材表面除锈等级 | Preparation grades for parts and steel
clause: 2.7.4
heading: 涂料品种 | Paint
columns:
  - key: grade
    label: 除锈等级 | Preparation grade
rows:
  - key: alkyd
    item: 底漆或防锈漆：醇酸、油性酚醛等 | Alkyd, oil-based phenolic and similar primers or anti-rust paints
    cells:
      grade: St2
  - key: epoxy
    item: 底漆或防锈漆：环氧树脂、聚氨酯、氯化橡胶、高氯化聚乙烯、氯磺化聚乙烯等 | Epoxy, polyurethane, chlorinated rubber, high-chlorinated polyethylene, chlorosulphonated polyethylene and similar primers or anti-rust paints
    cells:
      grade: Sa2
  - key: zinc
    item: 底漆：无机富锌、有机硅、“过氧乙烯”等 | Inorganic zinc-rich, silicone, "peroxy-vinyl" and similar primers
    cells:
      grade: Sa2½
notes:
  - 各等级的含义见 GB/T 8923.1。 | GB/T 8923.1 explains the grades.
errata:
  - kind: ocr
    cells: [zinc]
    what: 此文本把一种底漆写成“过氧乙烯”。 | This copy names a "peroxy-vinyl" primer.
    reading: 应为过氯乙烯，t-cscs-aess-draft#7.9.1 的同类表如此。 | Perchlorovinyl, as in the like table of t-cscs-aess-draft#7.9.1.
    unverified: true
