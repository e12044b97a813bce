title: 钢管塔薄壁管对接焊缝超声波检验报告 | Ultrasonic test report for thin-walled tube butt welds
clause: C.9.1
heading: 栏目 | Part of the form
columns:
  - { key: fields, label: 填写内容 | Fields }
rows:
  - key: job
    item: 项目 | Job
    cells: { fields: 报告编号；项目名称；构件编号 | Report number; project name; member number }
  - key: work
    item: 受检件 | Work tested
    cells:
      fields: 构件类别（主材、辅材或连接件）；焊缝类别（环向或纵向）；材质；规格；焊接方法 | Member category (main, secondary or connecting); weld category (circumferential or longitudinal); grade; size; welding process
  - key: basis
    item: 依据 | Basis
    cells: { fields: 检验标准；验收标准 | Testing standard; acceptance standard }
  - key: equipment
    item: 器材与参数 | Equipment and settings
    cells: { fields: 仪器型号；探头；耦合剂；试块；灵敏度；补偿 | Instrument model; probe; couplant; block; sensitivity; compensation }
  - key: girth-map
    item: 环焊缝缺陷位置图 | Defect map, circumferential weld
    cells:
      fields: 展开图，标出 0°、90°、180°、270°、360°。0° 在环缝与纵缝的交点；从法兰一侧看向钢管，按顺时针展开 | A development marked 0°, 90°, 180°, 270° and 360°. 0° is where the circumferential and longitudinal welds meet; it runs clockwise, looking from the flange towards the tube
  - key: seam-map
    item: 纵焊缝缺陷位置图 | Defect map, longitudinal weld
    cells: { fields: 留空绘图 | Space for a sketch }
  - key: defects
    item: 缺陷记录 | Defect record
    cells:
      fields: 焊缝和缺陷的编号；深度；波幅（DAC ± ×× dB）；指示长度（mm）；结果 | Weld and defect numbers; depth; amplitude (DAC ± ×× dB); indicated length (mm); result
  - key: conclusion
    item: 结论与签署 | Conclusion and signatures
    cells: { fields: '检验结论；检验员和审核人，各带级别、日期 | Conclusion; tester and checker, each with level and date' }
