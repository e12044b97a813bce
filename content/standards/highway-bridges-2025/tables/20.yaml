title: 无损检测方法的选用 | Choosing a non-destructive testing method
clause: 6.7.8
heading: 检测方法 | Method
columns:
  - {key: use, label: 适用范围 | Field of use}
rows:
  - key: mt
    item: 磁粉检测 | Magnetic particle testing
    cells:
      use: 查铁磁性材料的表面、近表面缺陷 | Surface and near-surface defects in ferromagnetic material
  - key: ut
    item: 超声波检测 | Ultrasonic testing
    cells:
      use: 查内部缺陷，以平面型为主 | Internal defects, mainly planar
  - key: rt
    item: 射线检测 | Radiographic testing
    cells:
      use: 查内部缺陷，以体积型为主 | Internal defects, mainly volumetric
