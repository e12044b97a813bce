tube:
  name: 钢管、圆管道的管身 | Body of a tube or round duct
  limits:
    - t-cscs-016-2021#table-A.0.1-9/ovality-other
    - highway-bridges-2025#table-8/ovality
    - dl-t-5190-8-2019#table-4.2.8/roundness
    - dl-t-5190-8-2019#table-5.3.8/roundness

shell:
  name: 容器、烟囱的筒体 | Shell of a vessel or stack
  limits:
    - t-cscs-016-2021#6.6.9/roundness
    - sh-3086-1998#2.6.8/roundness
    - grain-oil-weldments#8.3.3/roundness

head:
  name: 成形封头 | Formed vessel head
  limits:
    - t-cscs-016-2021#table-6.6.9-1/skirt-roundness
    - grain-oil-weldments#table-4/roundness

rolled-end:
  name: 卷管对接端，相对设计直径 | Rolled tube at a butt joint, against the design diameter
  limits:
    - gy-65-2010#table-15/roundness-end
    - gy-5077-2007#table-5.9.3/roundness-end

rolled-other:
  name: 卷管其他处，相对设计直径 | Rolled tube away from joints, against the design diameter
  limits:
    - gy-65-2010#table-15/roundness-other
    - gy-5077-2007#table-5.9.3/roundness-other
