curved-part:
  name: 弯曲、卷制的零件与弧形样板的间隙 | Bent or rolled part against a curved template
  limits:
    - t-cscs-016-2021#table-6.6.4/gap
    - t-cscs-016-2021#6.6.7/reround-gap
    - dl-t-5190-8-2019#6.1.2/horizontal
    - dl-t-5190-8-2019#6.1.3/gap
    - sh-3086-1998#2.3.6/gap

shell:
  name: 组焊后筒壁的局部凹凸 | Local shape of a welded shell wall
  limits:
    - dl-t-5190-8-2019#table-6.4.9/shell-bulge
    - sh-3086-1998#2.7.4/template-gap

head:
  name: 封头表面的局部凹凸 | Local bulges and dents in a vessel head
  limits:
    - dl-t-5190-8-2019#table-6.3.5/head-bulge
    - grain-oil-weldments#table-4/surface

bent-plate:
  name: 制弯的钢板 | Bent plate
  limits:
    - gy-65-2010#table-14/plate
    - gy-5077-2007#table-5.8.2/plate

bent-splice-angle:
  name: 制弯的接头角钢 | Bent splice angle
  limits:
    - gy-65-2010#table-14/splice-angle
    - gy-5077-2007#table-5.8.2/splice-angle

bent-angle:
  name: 制弯的非接头角钢 | Bent angle other than a splice
  limits:
    - gy-65-2010#table-14/other-angle
    - gy-5077-2007#table-5.8.2/other-angle
