ripple:
  name: 焊缝表面高低差（任意 25 mm 内） | Weld surface ripple within any 25 mm
  limits:
    - t-cscs-016-2021#table-8.8.11-2/evenness
    - highway-bridges-2025#table-19/ripple
    - db32-t-947-2006#table-10/ripple
    - t-cec-137-2017#7.5.2.5/height-variation

ripple-per-25:
  name: 焊缝表面高低差（每 25 mm） | Weld surface ripple per 25 mm
  limits:
    - db32-t-4761-2024#table-10/ripple
    - db32-t-5154-2025#table-11/ripple
    - hull-accuracy#5.0.7/unevenness

dressed-1:
  name: 对接焊缝铲磨余高后的 Δ1 | Δ1 of butt welds dressed flush
  limits:
    - highway-bridges-2025#table-19/ground-1
    - db32-t-947-2006#table-10/ground-1
    - db32-t-4761-2024#table-10/dressed-1

dressed-2:
  name: 对接焊缝铲磨余高后的 Δ2 | Δ2 of butt welds dressed flush
  limits:
    - highway-bridges-2025#table-19/ground-2
    - db32-t-947-2006#table-10/ground-2
    - db32-t-4761-2024#table-10/dressed-2

width:
  name: 焊缝全长的宽窄差 | Variation in width along a weld
  limits:
    - t-cec-137-2017#7.5.2.1/width-overall
    - mt-t-587-2011#table-10/width-variation.class-1
    - mt-t-587-2011#table-10/width-variation.class-2

throat-convex:
  name: 凸面角焊缝有效厚度的超出量 | Excess throat of convex fillet welds
  limits:
    - db32-t-4761-2024#table-10/throat-convex
    - db32-t-5154-2025#table-11/throat-convex

throat-concave:
  name: 凹面角焊缝有效厚度的不足量 | Throat shortfall of concave fillet welds
  limits:
    - db32-t-4761-2024#table-10/throat-concave
    - db32-t-5154-2025#table-11/throat-concave

stud-height:
  name: 拉弧式栓钉焊的焊缝高度 | Collar height of drawn-arc stud welds
  limits:
    - t-cscs-016-2021#table-8.8.8-1/collar-height
    - highway-bridges-2025#table-24/collar-height
    - db32-t-947-2006#9.4.1/least-height

stud-width:
  name: 拉弧式栓钉焊的焊缝宽度 | Collar width of drawn-arc stud welds
  limits:
    - t-cscs-016-2021#table-8.8.8-1/collar-width
    - highway-bridges-2025#table-24/collar-width
