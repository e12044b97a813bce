bearing:
  name: 磨光顶紧处的局部缝隙（组装） | Local gap at ground bearing faces at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-3/bearing-gap
    - db32-t-4761-2024#table-7/bearing-gap
    - db32-t-5154-2025#table-7/bearing

faying:
  name: 可不处理的摩擦面间隙 | Faying-surface gap needing no treatment
  limits:
    - t-cscs-016-2021#table-9.3.9/untreated
    - db32-t-5154-2025#16.7.2.8/untreated-gap
    - db13-t-2474-2017#5.6.2.3/gap
    - sh-3086-1998#2.4.6/untreated-gap

lap:
  name: 焊接搭接接头的贴合间隙 | Gap in welded lap joints
  limits:
    - t-cscs-016-2021#8.6.2/lap-gap
    - gy-65-2010#table-16/lap-gap
    - gy-5077-2007#table-5.10.5/lap-gap
    - dl-t-5190-8-2019#6.4.2/lap-gap
    - mt-t-587-2011#table-5/gap
    - hull-accuracy#table-2.7.1/lap-gap.standard

backing:
  name: 钢衬垫与母材的间隙 | Gap between steel backing and parent metal
  limits:
    - t-cscs-016-2021#8.6.5/gap
    - dl-t-5190-8-2019#6.4.2/backing-gap

anchor:
  name: 锚箱锚板与承压板的间隙 | Gap between anchor plate and bearing plate of an anchor box
  limits:
    - db32-t-947-2006#table-8/anchor-gap
    - db32-t-5154-2025#table-9/contact
