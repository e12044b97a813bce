title: 薄壁管对接焊缝超声波检测工艺卡 | Technique sheet for ultrasonic testing of thin-walled tube butt welds
clause: C.3.1.1
heading: 栏目 | Part of the form
columns:
  - { key: fields, label: 填写内容 | Fields }
rows:
  - key: job
    item: 项目 | Job
    cells: { fields: 项目名称；编号 | Project name; number }
  - key: work
    item: 受检件 | Work tested
    cells:
      fields: 构件类别；焊件规格；焊接方法；焊缝类别（环向或纵向） | Member category; size of the weldment; welding process; weld category (circumferential or longitudinal)
  - key: basis
    item: 依据 | Basis
    cells: { fields: 检验比例；检验时机；检验标准；验收标准 | Extent; timing; testing standard; acceptance standard }
  - key: equipment
    item: 器材 | Equipment
    cells: { fields: 仪器型号；探头型号和规格；耦合剂；对比试块 | Instrument model; probe model and size; couplant; reference block }
  - key: settings
    item: 参数 | Settings
    cells: { fields: 检测面；探头扫查速度；补偿；检测灵敏度 | Test surface; scanning speed; compensation; sensitivity }
  - key: method
    item: 检测方法 | Method
    cells: { fields: '勾选爬波、横波或爬波加横波 | Tick creeping wave, shear wave or both' }
  - key: points
    item: 检测工艺要点 | Key points
    cells:
      fields: 修磨探头；每次检测的前后都应校核扫描比例和灵敏度；探头每次用前应校准前沿、折射角、主声束偏离；怎样扫查；怎样检测；怎样标出缺陷位置；怎样测缺陷当量或指示长度；怎样判定缺陷 | Probe dressing; time base and sensitivity shall be checked before and after each test; front distance, refraction angle and beam squint shall be calibrated before each use; scanning pattern; test method; how defects are marked; how equivalent size or indicated length is measured; how defects are judged
  - key: diagrams
    item: 附图 | Diagrams
    cells: { fields: 距离-波幅曲线；检测示意图 | Distance-amplitude curve; test sketch }
  - key: signatures
    item: 签署 | Signatures
    cells: { fields: '编制、审核、批准，各带日期 | Prepared, checked and approved, each with a date' }
