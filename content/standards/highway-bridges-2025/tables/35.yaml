title: 面漆涂层质量标准和检验方法 | Topcoat quality and test methods
clause: 8.5.3
stage: coating
rows:
  - key: appearance
    item: 外观 | Appearance
    characteristic: appearance
    words: 应平整均匀，颜色同比色卡；没有气泡、裂纹，也没有严重流挂、脱落、漏涂等 | It shall be even and uniform and match the colour card, with no bubbles or cracks, and no serious sags, peeling, misses or the like
    method: 目视，JT/T 722—2023 | By eye, JT/T 722—2023
  - key: thickness
    item: 厚度 | Thickness
    characteristic: coating-thickness
    words: 依涂装体系而定 | As the coating system requires
    method: 磁性测厚仪，GB/T 4956—2003 | Magnetic gauge, GB/T 4956—2003
  - key: adhesion
    item: 结合力 | Adhesion
    characteristic: material-property
    limit: ≥ 5
    unit: MPa
    method: 拉开法、划格法，GB/T 5210—2006 | Pull-off or cross-cut, GB/T 5210—2006
errata:
  - kind: conflict
    cells: [adhesion]
    what: 面漆结合力要求 5 MPa，而表 A.3 对无机富锌底漆只要求 3 MPa；本行所列的划格法也测不出 MPa 值。 | The topcoat needs 5 MPa, yet Table A.3 asks only 3 MPa of inorganic zinc-rich primer. The cross-cut test listed here also gives no value in MPa.
    reading: 5 MPa 针对拉开法；以无机富锌漆打底的体系取何值，原文未说。 | The 5 MPa is for the pull-off test. The text does not say what holds for a system on inorganic zinc-rich primer.
  - kind: conflict
    cells: [appearance]
    what: 本表只禁止严重的流挂，第 8.5.3 条则不允许有流挂。 | This table forbids only serious sags, while clause 8.5.3 allows none.
