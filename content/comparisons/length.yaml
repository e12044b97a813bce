column:
  name: 制成的钢柱 | Finished column
  limits:
    - t-cscs-016-2021#table-A.0.1-4/height
    - t-cscs-016-2021#table-A.0.3-1/column
    - sh-3086-1998#2.8.1/length

truss-span:
  name: 桁架跨度，最外端孔或支承面之间 | Truss span between outermost holes or bearing faces
  limits:
    - t-cscs-016-2021#table-A.0.1-7/span
    - db13-t-2474-2017#table-10/span

tube-member:
  name: 钢管构件 | Tubular member
  limits:
    - t-cscs-016-2021#table-A.0.1-9/length-other
    - gy-65-2010#table-15/length
    - gy-5077-2007#table-5.9.3/length

milled-ends:
  name: 两端机加工的构件 | Member with both ends machined
  limits:
    - t-cscs-016-2021#table-6.10.5/member-length
    - t-cscs-016-2021#table-A.0.3-2/milled-length
    - highway-bridges-2025#table-3/length
    - db32-t-5154-2025#table-20/length

weldment:
  name: 机械焊接件的未注尺寸 | General size of a machinery weldment
  limits:
    - mt-t-587-2011#table-11/class-a
    - mt-t-587-2011#table-11/class-b
    - grain-oil-weldments#table-8/length.b
    - grain-oil-weldments#table-8/length.c
    - grain-oil-weldments#table-8/length.d

tower-member:
  name: 塔桅构件 | Tower or mast member
  limits:
    - gy-65-2010#table-21/length
    - gy-5077-2007#table-5.12.1/length

tower-member-relative:
  name: 塔桅同层同种构件的相对长度 | Like members of one tower level, relative to each other
  limits:
    - gy-65-2010#table-21/relative-length
    - gy-5077-2007#table-5.12.1/relative-length

box-segment:
  name: 制成的钢箱梁节段 | Finished box girder segment
  limits:
    - t-cscs-016-2021#table-A.0.2-1/length
    - db32-t-947-2006#table-15/length
    - db32-t-947-2006#table-17/length

panel:
  name: 钢箱梁顶板、底板、腹板单元 | Deck, bottom or web panel of a box girder
  limits:
    - highway-bridges-2025#table-14/deck-size
    - highway-bridges-2025#table-14/web-size
    - db32-t-947-2006#table-14/plate-size
    - db32-t-947-2006#table-14/fairing-size

longitudinal-diaphragm:
  name: 钢箱梁纵隔板单元 | Longitudinal diaphragm of a box girder
  limits:
    - highway-bridges-2025#table-14/longitudinal-size
    - db32-t-947-2006#table-14/longitudinal-size

main-truss-member:
  name: 桥梁主桁杆件 | Main member of a bridge truss
  limits:
    - t-cscs-016-2021#table-A.0.2-2/main-length
    - db32-t-4761-2024#table-21/length
    - db32-t-4761-2024#table-21/web-member-length

floor-beam:
  name: 钢桁梁的纵梁、横梁 | Stringer or cross beam of a bridge truss
  limits:
    - t-cscs-016-2021#table-A.0.2-2/stringer-length
    - t-cscs-016-2021#table-A.0.2-2/cross-beam-length
    - db32-t-4761-2024#table-15/beam-length

bridge-truss-trial:
  name: 钢桁梁试装全长 | Overall length of a bridge truss in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-2/length
    - highway-bridges-2025#table-29/length
    - db32-t-4761-2024#table-19/length

plate-girder-span:
  name: 预拼装板梁的跨度 | Span of a plate girder in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-1/span
    - t-cscs-016-2021#table-10.4.5-4/span
    - highway-bridges-2025#table-28/span

plate-girder-length:
  name: 预拼装板梁的全长 | Overall length of a plate girder in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-1/length
    - t-cscs-016-2021#table-10.4.5-4/length
    - highway-bridges-2025#table-28/length

box-girder-trial:
  name: 钢箱梁节段预拼装长度 | Length of box girder segments in trial assembly
  limits:
    - highway-bridges-2025#table-30/length
    - db32-t-947-2006#table-16/length

platform:
  name: 钢平台 | Platform
  limits:
    - t-cscs-016-2021#table-A.0.1-11/platform-size
    - gy-65-2010#table-23/platform-size
    - gy-5077-2007#table-5.12.3/platform-size
    - sh-3086-1998#2.9.1/length

stair:
  name: 钢梯梯梁 | Stair or ladder stringer
  limits:
    - t-cscs-016-2021#table-A.0.1-11/stringer-length
    - gy-65-2010#table-23/stringer-length
    - gy-5077-2007#table-5.12.3/stringer-length
    - sh-3086-1998#2.9.3/length

platform-post:
  name: 平台支柱高度 | Height of a platform post
  limits:
    - t-cscs-016-2021#table-A.0.1-11/post-height
    - gy-65-2010#table-23/post-height
    - gy-5077-2007#table-5.12.3/post-height

shell:
  name: 立式圆筒的高度 | Height of an upright cylindrical shell
  limits:
    - dl-t-5190-8-2019#table-6.3.5/height
    - sh-3086-1998#2.7.4/height
