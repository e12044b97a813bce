section:
  name: 矫正后的型钢，全长 | Rolled section after straightening, overall
  limits:
    - t-cscs-016-2021#table-6.5.9/bow
    - db13-t-2474-2017#table-1/section-bow
    - gy-65-2010#table-8/bow
    - gy-5077-2007#table-5.4.5/bow
    - dl-t-5190-8-2019#table-2.4.6/bow
    - sh-3086-1998#table-2.3.4/bow
    - grain-oil-weldments#table-1/straightness
    - hull-accuracy#table-2.6.1/section-straightness.standard

section-per-metre:
  name: 型钢零件，每米 | Rolled section, per metre
  limits:
    - highway-bridges-2025#table-7/straightness
    - db32-t-947-2006#table-4/section-straightness
    - db32-t-4761-2024#table-3/section-straightness
    - db32-t-5154-2025#table-2/section-straightness
    - grain-oil-weldments#table-1/straightness-local

plate:
  name: 钢板零件，全长 | Plate part, overall
  limits:
    - t-cscs-016-2021#table-6.5.10-2/plate-straightness
    - highway-bridges-2025#table-6/straightness
    - highway-bridges-2025#table-15/plate-straightness
    - db32-t-947-2006#table-4/plate-straightness
    - db32-t-4761-2024#table-3/plate-straightness
    - db32-t-5154-2025#table-2/plate-straightness
    - mt-t-587-2011#table-4/straightness

machined-edge:
  name: 机加工边 | Machined edge
  limits:
    - t-cscs-016-2021#table-6.4.6-1/straightness
    - t-cscs-aess-draft#table-7.5.3.1/straightness.level-1
    - t-cscs-aess-draft#table-7.5.3.1/straightness.level-2-4
    - gy-65-2010#table-9/straightness
    - gy-5077-2007#table-5.6.2/straightness
    - sh-3086-1998#table-2.3.7/straightness
    - hull-accuracy#table-2.1.1/planed-straightness.standard

sheared-edge:
  name: 剪切边 | Sheared edge
  limits:
    - highway-bridges-2025#table-2/straightness
    - hull-accuracy#table-2.1.1/straightness.standard

welded-h:
  name: 焊接 H 型钢 | Welded H-section
  limits:
    - t-cscs-016-2021#table-A.0.1-2/bow
    - gy-65-2010#table-22/bow
    - gy-5077-2007#table-5.12.2/bow

column:
  name: 制成的钢柱 | Finished column
  limits:
    - t-cscs-016-2021#table-A.0.1-3/bow
    - t-cscs-016-2021#table-A.0.1-4/bow
    - dl-t-5190-8-2019#table-7.2.9/column
    - sh-3086-1998#2.8.2/straightness

beam:
  name: 制成的钢梁 | Finished beam
  limits:
    - dl-t-5190-8-2019#table-7.2.9/beam
    - sh-3086-1998#2.8.5/straightness

tube-member:
  name: 钢管构件 | Tubular member
  limits:
    - t-cscs-016-2021#table-A.0.1-9/bow
    - gy-5077-2007#table-5.9.3/bow

tube-part:
  name: 钢管零件 | Tube part
  limits:
    - t-cscs-016-2021#table-6.6.8-2/straightness
    - highway-bridges-2025#table-8/straightness

bridge-truss-member:
  name: 桥梁桁架杆件 | Bridge truss member
  limits:
    - t-cscs-016-2021#table-A.0.2-2/main-bow
    - highway-bridges-2025#table-17/bow
    - db32-t-4761-2024#table-15/bow
    - db32-t-4761-2024#table-21/bow

u-rib:
  name: 冷弯 U 形肋的旁弯、竖弯 | Sweep and bow of a cold-formed U-rib
  limits:
    - t-cscs-016-2021#table-6.6.10/bow
    - highway-bridges-2025#table-9/bow
    - db32-t-947-2006#table-5/straightness
    - db32-t-4761-2024#table-4/u-rib-bow

tower-member:
  name: 塔桅构件，整体 | Tower or mast member, overall
  limits:
    - gy-65-2010#table-21/bow
    - gy-5077-2007#table-5.12.1/bow
    - t-cec-137-2017#9.1.6/bow

tower-member-local:
  name: 塔桅构件，局部 | Tower or mast member, local
  limits:
    - gy-65-2010#table-21/local-bow
    - gy-5077-2007#table-5.12.1/local-bow

chord:
  name: 桁架弦杆，相邻节点间 | Truss chord between neighbouring nodes
  limits:
    - t-cscs-016-2021#table-A.0.1-7/chord-bow
    - db13-t-2474-2017#table-10/chord-straightness

weldment:
  name: 机械焊接件的未注直线度 | General straightness of a machinery weldment
  limits:
    - mt-t-587-2011#4.2.5.6.2/overall
    - grain-oil-weldments#table-10/straightness.f
    - grain-oil-weldments#table-10/straightness.g
    - grain-oil-weldments#table-10/straightness.h

stair:
  name: 钢梯的纵向挠曲 | Lengthwise bow of a stair or ladder
  limits:
    - t-cscs-016-2021#table-A.0.1-11/stair-bow
    - gy-65-2010#table-23/ladder-bow
    - gy-5077-2007#table-5.12.3/ladder-bow
    - dl-t-5190-8-2019#table-7.3.6/stringer
    - sh-3086-1998#2.9.5/bow

platform-post:
  name: 平台支柱 | Platform post
  limits:
    - t-cscs-016-2021#table-A.0.1-11/post-bow
    - gy-65-2010#table-23/post-bow
    - gy-5077-2007#table-5.12.3/post-bow

shell:
  name: 圆筒形筒体，全长 | Cylindrical shell, overall
  limits:
    - dl-t-5190-8-2019#table-6.3.5/straightness
    - sh-3086-1998#2.7.4/straightness

space-frame-unit:
  name: 网架小拼单元的杆件 | Member of a small space frame unit
  limits:
    - t-cscs-016-2021#table-6.9.8/bow
    - t-cscs-aess-draft#table-7.8.2-1/bow.level-1
    - t-cscs-aess-draft#table-7.8.2-1/bow.level-2-4

panel-edge:
  name: 矫正后板单元的板边 | Edge of a stiffened panel after straightening
  limits:
    - highway-bridges-2025#table-16/deck-edge
    - highway-bridges-2025#table-16/web-edge
    - db32-t-947-2006#table-14/plate-edge
    - db32-t-5154-2025#table-15/edge

diaphragm-edge:
  name: 矫正后横隔板的板边 | Edge of a diaphragm after straightening
  limits:
    - highway-bridges-2025#table-16/transverse-edge
    - db32-t-947-2006#table-14/transverse-edge

rib-at-joint:
  name: 预拼装匹配接口处的纵肋 | Longitudinal rib at a matched joint in trial assembly
  limits:
    - highway-bridges-2025#table-30/rib-straightness
    - db32-t-947-2006#table-16/rib-straightness
