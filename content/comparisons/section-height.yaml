welded-h:
  name: 制成的焊接 H 型钢 | Finished welded H-section
  limits:
    - t-cscs-016-2021#table-A.0.1-2/depth
    - gy-65-2010#table-22/height
    - gy-5077-2007#table-5.12.2/height

welded-h-fit-up:
  name: 组装时的焊接 H 型钢 | Welded H-section at fit-up
  limits:
    - t-cscs-aess-draft#table-7.6.1-1/depth.level-1
    - t-cscs-aess-draft#table-7.6.1-1/depth.level-2-4
    - db13-t-2474-2017#table-2/depth
    - gy-65-2010#table-16/height
    - gy-5077-2007#table-5.10.5/height

box-fit-up:
  name: 组装时的箱形截面 | Box section at fit-up
  limits:
    - t-cscs-aess-draft#table-7.6.1-2/depth.level-1
    - t-cscs-aess-draft#table-7.6.1-2/depth.level-2-4
    - gy-65-2010#table-16/box-height
    - gy-5077-2007#table-5.10.5/box-height

u-rib:
  name: 冷弯 U 形肋 | Cold-formed U-rib
  limits:
    - t-cscs-016-2021#table-6.6.10/height
    - highway-bridges-2025#table-9/height
    - db32-t-947-2006#table-5/leg-height
    - db32-t-4761-2024#table-4/u-rib-height

bridge-truss-trial:
  name: 预拼装钢桁梁的桁高 | Depth of a bridge truss in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-2/depth
    - highway-bridges-2025#table-29/depth
    - db32-t-4761-2024#table-18/height
    - db32-t-4761-2024#table-19/height

plate-girder-trial:
  name: 预拼装板梁的梁高 | Depth of a plate girder in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-1/depth
    - t-cscs-016-2021#table-10.4.5-4/depth
    - highway-bridges-2025#table-28/depth

truss-member-inserted:
  name: 制成的主桁杆件，插入式 | Finished main truss member, inserted
  limits:
    - t-cscs-016-2021#table-A.0.2-2/main-depth-inserted
    - db32-t-4761-2024#table-21/web-member-inserted

truss-member-butted:
  name: 制成的主桁杆件，对拼式 | Finished main truss member, butted
  limits:
    - t-cscs-016-2021#table-A.0.2-2/main-depth-butted
    - db32-t-4761-2024#table-21/web-member-butted

chord-end:
  name: 制成的弦杆端口 | End of a finished chord
  limits:
    - t-cscs-016-2021#table-A.0.2-2/chord-end-depth
    - db32-t-4761-2024#table-21/chord-end-height

floor-beam:
  name: 钢桁梁的纵梁、横梁 | Stringer or cross beam of a bridge truss
  limits:
    - t-cscs-016-2021#table-A.0.2-2/stringer-depth
    - t-cscs-016-2021#table-A.0.2-2/cross-beam-depth
    - db32-t-4761-2024#table-15/beam-height

inserted-fit-up:
  name: 组装时的桁梁腹杆、联结系，插入式 | Truss web member or bracing at fit-up, inserted
  limits:
    - t-cscs-016-2021#table-6.9.14-3/height-inserted
    - db32-t-4761-2024#table-8/web-member-inserted
    - db32-t-4761-2024#table-8/bracing-inserted

butted-fit-up:
  name: 组装时的桁梁腹杆、联结系，对拼式 | Truss web member or bracing at fit-up, butted
  limits:
    - t-cscs-016-2021#table-6.9.14-3/height-butted
    - db32-t-4761-2024#table-8/web-member-butted
    - db32-t-4761-2024#table-8/bracing-butted

floor-beam-fit-up:
  name: 组装时的桥梁纵梁、横梁 | Bridge stringer or cross beam at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-3/beam-height
    - db32-t-4761-2024#table-8/beam-height

space-frame-unit:
  name: 网架小拼单元的锥体（桁架） | Pyramid or truss of a small space frame unit
  limits:
    - t-cscs-016-2021#table-6.9.8/height
    - t-cscs-aess-draft#table-7.8.2-1/height.level-1
    - t-cscs-aess-draft#table-7.8.2-1/height.level-2-4
