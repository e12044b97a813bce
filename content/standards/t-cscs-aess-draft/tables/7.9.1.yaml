title: 各种底漆或防锈漆的最低除锈等级 | Least preparation grade for each primer or anti-rust paint
clause: 7.9.1
unnumbered: true
heading: 涂料品种 | Paint
columns:
  - key: grade
    label: 除锈等级 | Preparation grade
rows:
  - key: alkyd
    item: 底漆或防锈漆：醇酸、油性酚醛等 | Alkyd, oil-based phenolic and similar primers or anti-rust paints
    cells:
      grade: St3
  - key: epoxy
    item: 底漆或防锈漆：环氧树脂、聚氨酯、氯化橡胶、高氯化聚乙烯、氯磺化聚乙烯等 | Epoxy, polyurethane, chlorinated rubber, high-chlorinated polyethylene, chlorosulphonated polyethylene and similar primers or anti-rust paints
    cells:
      grade: Sa2½
  - key: zinc
    item: 底漆：无机富锌、有机硅、过氯乙烯等 | Inorganic zinc-rich, silicone, perchlorovinyl and similar primers
    cells:
      grade: Sa2½
