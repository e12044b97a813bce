title: 塔桅工程质量验收记录 | Quality acceptance record for a tower or mast project
clause: 11.0.5
heading: 项目 | Item
columns:
  - key: content
    label: 内容 | Content
  - key: opinion
    label: 验收意见 | Acceptance opinion
rows:
  - key: project
    group: 表头 | Heading
    item: 工程 | Project
    cells:
      content: 工程名称、结构类型、高度 | Project name, type of structure, height
  - key: fabricator
    group: 表头 | Heading
    item: 制造单位 | Fabricator
    cells:
      content: 单位名称、项目负责人、技术质量负责人 | Name, project manager, technical and quality manager
  - key: erector
    group: 表头 | Heading
    item: 安装单位 | Erector
    cells:
      content: 单位名称、项目负责人、技术质量负责人 | Name, project manager, technical and quality manager
  - key: foundation-contractor
    group: 表头 | Heading
    item: 基础施工单位 | Foundation contractor
    cells:
      content: 单位名称、项目负责人、技术质量负责人 | Name, project manager, technical and quality manager
  - key: foundation-frame
    group: 基础（地锚）验收 | Foundations (ground anchors)
    item: 基础骨架定位检验 | Position of the foundation frame
    cells:
      content: 基础及其骨架的定位 | Position of the foundation and of its frame
  - key: concealed
    group: 基础（地锚）验收 | Foundations (ground anchors)
    item: 基础隐蔽工程检验 | Concealed foundation work
    cells:
      content: 隐蔽工程的检验记录 | Inspection records for concealed work
  - key: ground-anchors
    group: 基础（地锚）验收 | Foundations (ground anchors)
    item: 地锚定位检验 | Position of ground anchors
    cells:
      content: 地锚的定位 | Position of the ground anchors
  - key: certificates
    group: 进场验收 | On-site acceptance
    item: 原材料质保书 | Material certificates
    cells:
      content: 质保书（钢材、紧固件、焊材）；抗拉试验报告（纤绳、锚具、绝缘子） | Certificates for steel, fasteners and welding consumables; tensile test reports for guys, anchorages and insulators
  - key: parts
    group: 进场验收 | On-site acceptance
    item: 零、部件加工检验 | Fabrication of parts and components
    cells:
      content: 形位公差的检验记录 | Inspection records for form and position
  - key: welding
    group: 进场验收 | On-site acceptance
    item: 焊接质量检验 | Weld quality
    cells:
      content: 焊工证书，工艺评定，焊缝的内部缺陷、尺寸和表面缺陷 | Welder certificates, procedure qualification, internal flaws, weld size and surface flaws
  - key: coating
    group: 进场验收 | On-site acceptance
    item: 防腐涂层检验报告 | Coating inspection report
    cells:
      content: 涂层的厚度、附着性和均匀性 | Thickness, adhesion and uniformity of the coating
  - key: members
    group: 进场验收 | On-site acceptance
    item: 构件组装检验 | Member assembly
    cells:
      content: 平台、钢梯等的外形尺寸 | Dimensions of platforms, ladders and other members
  - key: trial-assembly
    group: 进场验收 | On-site acceptance
    item: 预拼装检验 | Trial assembly
    cells:
      content: 构件和螺栓的就位率 | Fit rates of members and bolts
  - key: transport
    group: 进场验收 | On-site acceptance
    item: 构件清单、运输损伤 | Member list and transport damage
    cells:
      content: 清单及损伤记录 | The list, and records of damage
  - key: fasteners
    group: 安装验收 | Erection
    item: 紧固件连接检验 | Bolted connections
    cells:
      content: 紧固件的规格、就位和紧固 | Size, fit and tightness of fasteners
  - key: structure
    group: 安装验收 | Erection
    item: 主体结构安装 | Main structure
    cells:
      content: 垂直度，截面形状，柔性杆的预应力测定，法兰盘就位，纤绳的预拉力 | Plumbness, shape of cross-section, measured prestress of flexible ties, seating of flange plates, guy pretension
  - key: platforms
    group: 安装验收 | Erection
    item: 平台、塔楼安装 | Platforms and tower pods
    cells:
      content: 安装偏差；侧向支撑和洞口四周的安全措施是否有效 | Erection deviations, effective side bracing, effective safety measures round openings
  - key: ladders
    group: 安装验收 | Erection
    item: 走梯、爬梯安装 | Stairs and ladders
    cells:
      content: 安装记录，连接是否牢固，形位公差，垂直度 | Erection records, firm connections, form and position, plumbness
  - key: earthing
    group: 安装验收 | Erection
    item: 防雷接地检验 | Lightning earthing
    cells:
      content: 实测的接地电阻，接地连接是否有效 | Measured earth resistance, effective earthing connection
  - key: quality-records
    item: 质量控制资料 | Quality control records
    cells:
      content: （填写） | (To be filled in)
  - key: safety-reports
    item: 安全和功能检验（检测）报告 | Safety and function test reports
    cells:
      content: （填写） | (To be filled in)
  - key: appearance
    item: 观感质量验收 | Acceptance of appearance
    cells:
      content: （填写） | (To be filled in)
  - key: conclusion
    item: 竣工验收结论 | Conclusion of completion acceptance
    cells:
      content: （填写） | (To be filled in)
  - key: signatures
    item: 验收单位 | Accepting parties
    cells:
      content: '建设、监理、基础（地锚）施工、制造、安装、设计各单位：公章，项目负责人，年月日 | Owner, supervisor, foundation (ground anchor) contractor, fabricator, erector and designer: seal, project manager and date for each'
audit:
  - figures: [1, 2, 3, 4, 6, 7, 8, 9, 10, 12, 13, 14, 15]
    reason: These are serial numbers of rows in the printed table.
