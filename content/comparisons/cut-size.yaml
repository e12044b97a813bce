general:
  name: 一般零件的下料长度、宽度（热切割或不限方法） | Length and width of an ordinary part, thermal-cut or cut by any method
  limits:
    - t-cscs-016-2021#table-6.4.5-1/size
    - t-cscs-aess-draft#table-7.5.1/size.level-1
    - t-cscs-aess-draft#table-7.5.1/size.level-2-4
    - highway-bridges-2025#table-12/other-length
    - highway-bridges-2025#table-12/other-width
    - db32-t-947-2006#table-1/other-plates.length
    - db32-t-947-2006#table-1/other-plates.width
    - db32-t-4761-2024#table-4/other-parts
    - db32-t-5154-2025#table-3/other-size
    - db32-t-5154-2025#table-4/other-size
    - db13-t-2474-2017#5.2.4/cut-size
    - gy-65-2010#table-6/size
    - gy-5077-2007#table-5.3.7/size
    - t-cec-137-2017#table-2/length-other
    - t-cec-137-2017#table-2/width
    - sh-3086-1998#table-2.2.2/size
    - mt-t-587-2011#table-3/size
    - hull-accuracy#table-2.2.1/main.standard
    - hull-accuracy#table-2.2.1/secondary.standard

sheared:
  name: 剪切零件的长度、宽度 | Length and width of a sheared part
  limits:
    - t-cscs-016-2021#table-6.4.3/size
    - highway-bridges-2025#table-2/size
    - sh-3086-1998#table-2.2.3/size
    - hull-accuracy#table-2.1.1/length.standard
    - hull-accuracy#table-2.1.1/width.standard

section-length:
  name: 型钢、钢管的下料长度 | Cut length of a section or tube
  limits:
    - t-cscs-016-2021#table-6.4.8/tube-length
    - t-cscs-016-2021#table-6.4.8/angle-length
    - highway-bridges-2025#table-2/section-length
    - db32-t-947-2006#table-1/other-sections.length
    - gy-65-2010#table-5/length
    - gy-5077-2007#table-5.3.6/length

butt-length:
  name: 铁塔对接零件的下料长度 | Cut length of a butt-jointed tower part
  limits:
    - t-cscs-016-2021#table-6.4.8/tube-length-flange
    - t-cec-137-2017#table-2/length-butt

box-girder-plate:
  name: 钢箱梁的顶板、底板、腹板 | Deck, bottom and web plates of a box girder
  limits:
    - highway-bridges-2025#table-11/plate-length
    - highway-bridges-2025#table-11/plate-width
    - db32-t-947-2006#table-1/plates.length
    - db32-t-947-2006#table-1/plates.width

transverse-length:
  name: 钢箱梁横隔板的长度 | Length of a box girder's transverse diaphragm
  limits:
    - highway-bridges-2025#table-11/transverse-length
    - db32-t-947-2006#table-1/transverse-whole.length
    - db32-t-947-2006#table-1/transverse-divided.length

transverse-width:
  name: 钢箱梁横隔板的宽度 | Width of a box girder's transverse diaphragm
  limits:
    - highway-bridges-2025#table-11/transverse-width
    - db32-t-947-2006#table-1/transverse-whole.width
    - db32-t-947-2006#table-1/transverse-divided.width

longitudinal-length:
  name: 钢箱梁纵隔板的长度 | Length of a box girder's longitudinal diaphragm
  limits:
    - highway-bridges-2025#table-11/longitudinal-length
    - db32-t-947-2006#table-1/longitudinal-plate.length

longitudinal-width:
  name: 钢箱梁纵隔板的宽度 | Width of a box girder's longitudinal diaphragm
  limits:
    - highway-bridges-2025#table-11/longitudinal-width
    - db32-t-947-2006#table-1/longitudinal-plate.width

u-rib:
  name: U 形肋长度 | Length of a U-rib
  limits:
    - highway-bridges-2025#table-9/length
    - highway-bridges-2025#table-10/length
    - db32-t-947-2006#table-1/u-rib.length
    - db32-t-4761-2024#table-4/u-rib-length

splice-plate:
  name: 拼接板的长度、宽度 | Length and width of a splice plate
  limits:
    - highway-bridges-2025#table-12/splice-size
    - db32-t-4761-2024#table-4/splice-plate
    - db32-t-5154-2025#table-3/splice-size

i-flange-width:
  name: 工形构件的盖板（面板）宽度 | Flange plate width of an open-section member
  limits:
    - highway-bridges-2025#table-12/cover-width-i
    - db32-t-947-2006#table-1/buckle-flange.width
    - db32-t-4761-2024#table-4/cross-beam-cover
    - hull-accuracy#table-2.2.1/face-plate.standard

inner-diaphragm-width:
  name: 箱形杆件内隔板的宽度 | Width of a diaphragm inside a box member
  limits:
    - highway-bridges-2025#table-12/diaphragm-width
    - db32-t-4761-2024#table-4/diaphragm-width

inner-diaphragm-height:
  name: 箱形杆件内隔板的高度 | Height of a diaphragm inside a box member
  limits:
    - highway-bridges-2025#table-12/diaphragm-height
    - db32-t-4761-2024#table-4/diaphragm-height

tower-wall:
  name: 桥塔壁板 | Wall plate of a bridge tower
  limits:
    - highway-bridges-2025#table-13/wall-size
    - db32-t-5154-2025#table-4/wall-length
    - db32-t-5154-2025#table-4/wall-width

tower-diaphragm:
  name: 桥塔隔板 | Diaphragm of a bridge tower
  limits:
    - highway-bridges-2025#table-13/diaphragm-size
    - db32-t-5154-2025#table-4/diaphragm-length
    - db32-t-5154-2025#table-4/diaphragm-width

anchor-plate:
  name: 拉索锚固板件 | Plates of a cable anchorage
  limits:
    - highway-bridges-2025#table-11/anchor-plate-size
    - highway-bridges-2025#table-11/hanger-length
    - highway-bridges-2025#table-11/hanger-width
    - db32-t-947-2006#table-1/anchor-box.length
    - db32-t-947-2006#table-1/anchor-box.width
    - db32-t-4761-2024#table-4/anchor-plates
    - db32-t-5154-2025#table-3/anchor-size

anchor-tube:
  name: 锚管长度 | Length of an anchor tube
  limits:
    - highway-bridges-2025#table-11/anchor-tube-length
    - db32-t-947-2006#table-1/anchor-tube.length
    - db32-t-4761-2024#table-4/anchor-tube
    - db32-t-5154-2025#table-3/tube-length
