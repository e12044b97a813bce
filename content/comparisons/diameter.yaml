tube:
  name: 圆钢管构件的直径 | Diameter of a finished round tube
  limits:
    - t-cscs-016-2021#table-A.0.1-9/diameter
    - gy-65-2010#table-15/diameter
    - dl-t-5190-8-2019#table-5.3.8/diameter

flats-end:
  name: 多边形管对接端的对边尺寸 | Polygonal tube across flats, at a butt joint
  limits:
    - t-cscs-016-2021#table-6.6.8-2/flats-butt
    - gy-65-2010#table-15/flats-end
    - gy-5077-2007#table-5.9.3/flats-end

flats-other:
  name: 多边形管其他处的对边尺寸 | Polygonal tube across flats, away from joints
  limits:
    - t-cscs-016-2021#table-6.6.8-2/flats-other
    - gy-65-2010#table-15/flats-other
    - gy-5077-2007#table-5.9.3/flats-other

necked-flange:
  name: 带颈法兰外径 | Outside diameter of a necked flange
  limits:
    - t-cscs-016-2021#table-6.6.8-3/outside-diameter
    - t-cec-137-2017#table-A.6/outside-diameter

weld-end:
  name: 对焊法兰焊端外径 | Weld end of a weld-neck flange
  limits:
    - t-cscs-016-2021#table-6.6.8-3/weld-end-diameter
    - t-cec-137-2017#table-A.6/weld-end

slip-on-bore:
  name: 带颈平焊法兰内径 | Bore of a necked slip-on flange
  limits:
    - t-cscs-016-2021#table-6.6.8-3/bore
    - t-cec-137-2017#table-A.6/bore

flat-flange:
  name: 平面法兰外径 | Outside diameter of a flat flange
  limits:
    - t-cscs-016-2021#table-6.6.8-4/outside-diameter
    - t-cec-137-2017#table-A.7/outside-diameter

flat-flange-bore:
  name: 平面法兰内径 | Bore of a flat flange
  limits:
    - t-cscs-016-2021#table-6.6.8-4/bore
    - t-cec-137-2017#table-A.7/bore
