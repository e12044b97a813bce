butt-deviation:
  name: 对接间隙的偏差（无衬垫） | Root gap deviation of unbacked butt joints
  limits:
    - t-cscs-016-2021#table-8.6.2/root-gap.not-gouged
    - t-cscs-016-2021#table-8.6.2/root-gap.gouged
    - db32-t-947-2006#table-9/gap
    - gy-65-2010#table-16/gap
    - gy-5077-2007#table-5.10.5/gap

general:
  name: 组装间隙（一般规定） | General fit-up gap
  limits:
    - t-cscs-016-2021#6.9.6/gap
    - t-cscs-016-2021#table-6.9.14-3/gap
    - db32-t-4761-2024#table-7/gap
    - db32-t-5154-2025#table-7/gap
    - mt-t-587-2011#table-6/web-gap
    - hull-accuracy#table-2.7.1/fillet-gap.standard

backed:
  name: 带衬垫对接间隙的偏差 | Root gap deviation of backed butt joints
  limits:
    - t-cscs-016-2021#table-8.6.2/root-gap-backed.not-gouged
    - t-cscs-016-2021#table-6.9.14-2/backed-gap
    - db32-t-4761-2024#table-7/backed-gap

bridge-butt:
  name: 桥梁杆件的对接间隙 | Butt joint gap in bridge members
  limits:
    - t-cscs-016-2021#table-6.9.14-3/butt-gap
    - db32-t-4761-2024#table-7/butt-gap

u-rib:
  name: U 形肋与板的组装间隙 | Gap between U-rib and plate
  limits:
    - t-cscs-016-2021#table-6.9.14-1/u-rib-gap
    - db32-t-947-2006#table-8/rib-gap
    - db32-t-4761-2024#table-8/rib-gap

u-rib-local:
  name: U 形肋与板的局部间隙 | Local gap between U-rib and plate
  limits:
    - t-cscs-016-2021#table-6.9.14-1/u-rib-gap.local
    - db32-t-947-2006#table-8/rib-gap.local
    - db32-t-4761-2024#table-8/rib-gap.local

flat-rib:
  name: 板肋与板的组装间隙 | Gap between flat stiffener and plate
  limits:
    - t-cscs-016-2021#table-6.9.14-1/flat-rib-gap
    - db32-t-947-2006#table-8/stiffener-gap
    - db32-t-5154-2025#table-8/rib-gap

diaphragm-rib:
  name: 横隔板、横梁腹板与 U 形肋的间隙 | Gap between diaphragm or cross-beam web and U-rib
  limits:
    - t-cscs-016-2021#table-6.9.14-1/diaphragm-rib-gap
    - db32-t-4761-2024#table-17/u-rib-gap

tube:
  name: 焊接钢管的对口间隙偏差 | Root gap deviation of welded tubes
  limits:
    - gy-65-2010#table-15/gap
    - gy-5077-2007#table-5.9.3/gap

mast-leg:
  name: 桅杆横腹杆与主柱的缝隙 | Gap between mast strut and leg
  limits:
    - gy-65-2010#4.10.3/gap-leg
    - gy-5077-2007#5.10.3/gap-leg

mast-other:
  name: 桅杆其余部位的缝隙 | Gap elsewhere in a mast
  limits:
    - gy-65-2010#4.10.3/gap-other
    - gy-5077-2007#5.10.3/gap-other
