chapter: 7
title: 焊接 | Welding
clauses:
  - number: 7.1
    title: 引弧板 | Run-on tabs
    zh: |
      重要的焊缝应设引弧板。
    en: |
      Important welds shall have run-on tabs.
  - number: 7.2
    title: 焊缝外观 | Weld appearance
    zh: |
      焊缝表面应是均匀、平滑的细鳞纹。
      不应有的缺陷：裂纹、未焊透、未熔合，气孔、夹渣，弧坑、凹坑、烧穿、未焊满等。
      个别处的咬边：不应深于 0.5 mm，连续不应长于 100 mm，两侧合计不应超过焊缝全长的 10%。
      焊缝若有防腐、振动疲劳方面的要求，任何咬边都不允许。
      表面不得残留渣和飞溅。
    en: |
      The weld face shall be even and smooth, with fine ripples.
      It shall have no cracks, incomplete penetration, lack of fusion, pores, slag inclusions, craters, pits, burn-through, underfill or the like.
      Isolated undercut shall be no deeper than 0.5 mm and no longer than 100 mm at a stretch, and both sides together shall not exceed 10% of the weld's length.
      No undercut is allowed in welds with corrosion or vibration fatigue requirements.
      No slag or spatter shall remain on the surface.
    stage: welding
    unit: mm
    variables:
      L: 焊缝总长 | Whole length of the weld | length
    limits:
      - key: undercut
        item: 咬边深度 | Undercut depth
        characteristic: undercut
        note: 限于个别部位 | Isolated places only
        limit: ≤ 0.5
        also:
          - key: fatigue
            when: 有防腐、振动疲劳要求的焊缝 | Welds with corrosion or vibration fatigue requirements
            limit: none
      - key: undercut-length
        item: 咬边连续长度 | Continuous length of undercut
        characteristic: weld-imperfection
        limit: ≤ 100
      - key: undercut-total
        item: 两侧咬边总长 | Summed undercut on both sides
        characteristic: weld-imperfection
        limit: ≤ 10% L
      - key: crack
        item: 裂纹、未焊透、未熔合、弧坑、烧穿 | Cracks, incomplete penetration, lack of fusion, craters and burn-through
        characteristic: weld-imperfection
        limit: none
      - key: pores
        item: 气孔、夹渣 | Pores and slag inclusions
        characteristic: porosity
        limit: none
      - key: underfill
        item: 未焊满、凹坑 | Underfill and pits
        characteristic: underfill
        limit: none
  - number: 7.3
    title: 焊缝尺寸偏差 | Weld size tolerances
    zh: |
      对接焊缝的高度、宽度，角焊缝的焊脚，偏差都应在 GB 985、GB 986 之内。
    en: |
      Deviations in the height and width of butt welds, and in the leg of fillet welds, shall be within GB 985 and GB 986.
  - number: 7.4
    title: 层间清理与清根 | Interpass cleaning and back gouging
    zh: |
      多层焊应清掉上一层的焊渣和飞溅，再焊下一层。
      双面对接焊应先清根，再焊反面。
    en: |
      In multi-layer welding, slag and spatter shall be cleaned off each layer before the next.
      In a double-sided butt weld, the root shall be cleaned out before the second side is welded.
  - number: 7.5
    title: 锤击 | Peening
    zh: |
      多层焊的首层和末层，不宜靠锤击来减小应力。
    en: |
      The first and last layers of a multi-layer weld should not be peened to reduce stress.
  - number: 7.6
    title: 妨碍装配的焊缝 | Welds in the way of assembly
    zh: |
      机器内部的焊缝若妨碍零件安装，应先磨到同母材齐平，才可装外层零件。
    en: |
      Internal welds that interfere with fitting parts shall be ground flush before outer parts are fitted.
  - number: 7.7
    title: 焊后清理 | Cleaning after welding
    zh: |
      焊完应把拼装用的辅助装置、熔渣等全部清除。
    en: |
      All fit-up aids, slag and the like shall be removed after welding.
  - number: 7.8
    title: 焊后热处理 | Post-weld heat treatment
    zh: |
      焊后热处理依图样或技术文件。
    en: |
      Post-weld heat treatment follows the drawings or technical documents.
  - number: 7.9
    title: 密闭内腔的通气孔 | Venting closed cavities
    zh: |
      焊件带密闭内腔的，热处理前应在中间隔板的合适位置开 φ10 mm 孔，让内腔通到外面。
      孔若只能钻在外壁上，热处理后要堵回去。
    en: |
      Before a weldment with a closed cavity is heat treated, a φ10 mm hole shall be made at a suitable place in the internal diaphragm to vent it.
      A hole that has to be in the outer wall is to be plugged afterwards.
  - number: 7.10
    title: 涂漆前打磨 | Grinding before painting
    zh: |
      有碍外观的焊缝应先磨平，才可涂漆。
    en: |
      Welds that spoil the appearance shall be ground flush before painting.
