chapter: 7
title: 除锈和涂漆 | Rust removal and painting
clauses:
  - number: 7.0.1
    title: 除锈等级 | Cleanliness grade
    zh: |
      无论机械除锈还是手工除锈，都应至少达到现行 GB 8923 的 St2 级。
    en: |
      Rust removal, by machine or by hand, shall reach at least grade St2 of the current GB 8923.
  - number: 7.0.2
    title: 涂漆遍数与颜色 | Coats and colour
    zh: |
      应涂防锈底漆 2 遍、面漆 1 遍。面漆的颜色应按现行的 SHJ 43。
    en: |
      Steelwork shall get 2 coats of anti-rust primer and 1 top coat. The top coat colour shall follow the current SHJ 43.
  - number: 7.0.3
    title: 组对后涂不到的部位 | Surfaces hidden by assembly
    zh: |
      要防锈而组对后涂不到的表面，应先除锈、涂漆，再组对。
    en: |
      A surface that needs rust protection but cannot be painted after assembly shall be cleaned and painted beforehand.
  - number: 7.0.4
    title: 不涂漆的部位 | Surfaces left unpainted
    zh: |
      以下各处不得涂漆：
      1. 高强度螺栓的摩擦面；
      2. 柱脚底板贴基础的一面；
      3. 另涂别种防腐涂料的炉壁内面；
      4. 设计文件指明不涂的地方。
    en: |
      These shall not be painted:
      1. faying surfaces of high-strength bolted joints;
      2. the face of a base plate that touches the foundation;
      3. inner faces of the casing that are to get another protective coating;
      4. places that the design documents say are to be left unpainted.
