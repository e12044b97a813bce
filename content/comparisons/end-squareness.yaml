section:
  name: 型钢的切割端部 | Cut end of a rolled section
  limits:
    - t-cscs-016-2021#table-6.4.3/end-squareness
    - t-cscs-016-2021#table-6.4.8/angle-end
    - t-cscs-aess-draft#table-7.5.1/end-squareness.level-1
    - t-cscs-aess-draft#table-7.5.1/end-squareness.level-2-4
    - highway-bridges-2025#table-2/section-end
    - db32-t-947-2006#table-1/section-end
    - db13-t-2474-2017#5.2.4/section-end
    - gy-5077-2007#table-5.3.5/end-slope
    - sh-3086-1998#table-2.2.3/end-squareness

tube-cut:
  name: 钢管的下料端面 | Cut end of a tube
  limits:
    - t-cscs-016-2021#table-6.4.5-2/end-squareness
    - t-cscs-016-2021#table-6.4.8/tube-end-slope
    - gy-65-2010#table-3/slope
    - gy-5077-2007#table-5.3.4/slope
    - t-cec-137-2017#table-4/tube-end

tube-member:
  name: 钢管构件的端面 | End of a finished tubular member
  limits:
    - t-cscs-016-2021#table-A.0.1-9/end-squareness
    - t-cscs-016-2021#table-6.8.27/end-squareness
    - gy-65-2010#table-15/end-squareness
    - gy-5077-2007#table-5.9.3/end-squareness

tower-end:
  name: 桥塔节段的机加工端面 | Machined end of a bridge tower segment
  limits:
    - highway-bridges-2025#table-3/end-squareness
    - db32-t-5154-2025#table-20/squareness

flange:
  name: 装在钢管上的法兰面 | Face of a flange fitted to a tube
  limits:
    - t-cec-137-2017#table-10/flange-lean
    - grain-oil-weldments#5.9.4/squareness
