bridge-plate:
  name: 桥梁零件冷弯的内侧半径 | Inside radius of a cold-bent bridge part
  limits:
    - db32-t-947-2006#6.4.2/bend-radius
    - db32-t-4761-2024#7.3.2/radius
    - db32-t-5154-2025#6.3.2/radius

folded-plate:
  name: 连接件、支吊架钢板冷折弯的半径 | Radius of a cold fold in a fitting or support plate
  limits:
    - t-cec-137-2017#table-8/radius
    - dl-t-5190-8-2019#4.6.3/radius

plate-bend-radius:
  name: 钢板冷弯曲的曲率半径 | Plate, radius in cold bending
  limits:
    - t-cscs-016-2021#table-6.6.6/plate.bend-radius
    - gy-65-2010#table-7/plate-x.bend-radius
    - gy-5077-2007#table-5.4.4/plate-x.bend-radius
    - dl-t-5190-8-2019#table-2.4.5/plate-x.bend-radius
    - sh-3086-1998#table-2.3.2/plate-x.bending-radius
    - grain-oil-weldments#table-2/plate-radius.bending

plate-straighten-radius:
  name: 钢板冷矫正的曲率半径 | Plate, radius in cold straightening
  limits:
    - t-cscs-016-2021#table-6.6.6/plate.straighten-radius
    - gy-65-2010#table-7/plate-x.straighten-radius
    - gy-5077-2007#table-5.4.4/plate-x.straighten-radius
    - dl-t-5190-8-2019#table-2.4.5/plate-x.straighten-radius
    - sh-3086-1998#table-2.3.2/plate-x.straightening-radius
    - grain-oil-weldments#table-2/plate-radius.straightening

plate-bend-rise:
  name: 钢板冷弯曲的矢高 | Plate, rise in cold bending
  limits:
    - t-cscs-016-2021#table-6.6.6/plate.bend-rise
    - gy-65-2010#table-7/plate-x.bend-bow
    - gy-5077-2007#table-5.4.4/plate-x.bend-bow
    - dl-t-5190-8-2019#table-2.4.5/plate-x.bend-rise
    - sh-3086-1998#table-2.3.2/plate-x.bending-rise
    - grain-oil-weldments#table-2/plate-bow.bending

plate-straighten-rise:
  name: 钢板冷矫正的矢高 | Plate, rise in cold straightening
  limits:
    - t-cscs-016-2021#table-6.6.6/plate.straighten-rise
    - gy-65-2010#table-7/plate-x.straighten-bow
    - gy-5077-2007#table-5.4.4/plate-x.straighten-bow
    - dl-t-5190-8-2019#table-2.4.5/plate-x.straighten-rise
    - sh-3086-1998#table-2.3.2/plate-x.straightening-rise
    - grain-oil-weldments#table-2/plate-bow.straightening

flat-bend-radius:
  name: 扁钢（沿宽度）冷弯曲的曲率半径 | Flat bar on edge, radius in cold bending
  limits:
    - t-cscs-016-2021#table-6.6.6/flat.bend-radius
    - gy-65-2010#table-7/plate-y.bend-radius
    - gy-5077-2007#table-5.4.4/plate-y.bend-radius
    - sh-3086-1998#table-2.3.2/flat-y.bending-radius
    - grain-oil-weldments#table-2/plate-edge-radius.bending

flat-straighten-radius:
  name: 扁钢（沿宽度）冷矫正的曲率半径 | Flat bar on edge, radius in cold straightening
  limits:
    - t-cscs-016-2021#table-6.6.6/flat.straighten-radius
    - gy-65-2010#table-7/plate-y.straighten-radius
    - gy-5077-2007#table-5.4.4/plate-y.straighten-radius
    - sh-3086-1998#table-2.3.2/flat-y.straightening-radius
    - grain-oil-weldments#table-2/plate-edge-radius.straightening

flat-bend-rise:
  name: 扁钢（沿宽度）冷弯曲的矢高 | Flat bar on edge, rise in cold bending
  limits:
    - t-cscs-016-2021#table-6.6.6/flat.bend-rise
    - gy-65-2010#table-7/plate-y.bend-bow
    - gy-5077-2007#table-5.4.4/plate-y.bend-bow
    - sh-3086-1998#table-2.3.2/flat-y.bending-rise
    - grain-oil-weldments#table-2/plate-edge-bow.bending

flat-straighten-rise:
  name: 扁钢（沿宽度）冷矫正的矢高 | Flat bar on edge, rise in cold straightening
  limits:
    - t-cscs-016-2021#table-6.6.6/flat.straighten-rise
    - gy-65-2010#table-7/plate-y.straighten-bow
    - gy-5077-2007#table-5.4.4/plate-y.straighten-bow
    - sh-3086-1998#table-2.3.2/flat-y.straightening-rise
    - grain-oil-weldments#table-2/plate-edge-bow.straightening

angle-bend-radius:
  name: 角钢冷弯曲的曲率半径 | Angle, radius in cold bending
  limits:
    - t-cscs-016-2021#table-6.6.6/angle.bend-radius
    - gy-65-2010#table-7/angle-x.bend-radius
    - gy-5077-2007#table-5.4.4/angle-x.bend-radius
    - dl-t-5190-8-2019#table-2.4.5/angle-y.bend-radius
    - sh-3086-1998#table-2.3.2/angle-x.bending-radius
    - grain-oil-weldments#table-2/angle-radius.bending

angle-straighten-radius:
  name: 角钢冷矫正的曲率半径 | Angle, radius in cold straightening
  limits:
    - t-cscs-016-2021#table-6.6.6/angle.straighten-radius
    - gy-65-2010#table-7/angle-x.straighten-radius
    - gy-5077-2007#table-5.4.4/angle-x.straighten-radius
    - dl-t-5190-8-2019#table-2.4.5/angle-y.straighten-radius
    - sh-3086-1998#table-2.3.2/angle-x.straightening-radius
    - grain-oil-weldments#table-2/angle-radius.straightening

angle-bend-rise:
  name: 角钢冷弯曲的矢高 | Angle, rise in cold bending
  limits:
    - t-cscs-016-2021#table-6.6.6/angle.bend-rise
    - gy-65-2010#table-7/angle-x.bend-bow
    - gy-5077-2007#table-5.4.4/angle-x.bend-bow
    - dl-t-5190-8-2019#table-2.4.5/angle-y.bend-rise
    - sh-3086-1998#table-2.3.2/angle-x.bending-rise
    - grain-oil-weldments#table-2/angle-bow.bending

angle-straighten-rise:
  name: 角钢冷矫正的矢高 | Angle, rise in cold straightening
  limits:
    - t-cscs-016-2021#table-6.6.6/angle.straighten-rise
    - gy-65-2010#table-7/angle-x.straighten-bow
    - gy-5077-2007#table-5.4.4/angle-x.straighten-bow
    - dl-t-5190-8-2019#table-2.4.5/angle-y.straighten-rise
    - sh-3086-1998#table-2.3.2/angle-x.straightening-rise
    - grain-oil-weldments#table-2/angle-bow.straightening

channel-x-bend-radius:
  name: 槽钢（强轴）冷弯曲的曲率半径 | Channel, major axis, radius in cold bending
  limits:
    - t-cscs-016-2021#table-6.6.6/channel.bend-radius
    - gy-65-2010#table-7/channel-x.bend-radius
    - gy-5077-2007#table-5.4.4/channel-x.bend-radius
    - dl-t-5190-8-2019#table-2.4.5/channel-x.bend-radius
    - sh-3086-1998#table-2.3.2/channel-x.bending-radius
    - grain-oil-weldments#table-2/channel-depth-radius.bending

channel-x-straighten-radius:
  name: 槽钢（强轴）冷矫正的曲率半径 | Channel, major axis, radius in cold straightening
  limits:
    - t-cscs-016-2021#table-6.6.6/channel.straighten-radius
    - gy-65-2010#table-7/channel-x.straighten-radius
    - gy-5077-2007#table-5.4.4/channel-x.straighten-radius
    - dl-t-5190-8-2019#table-2.4.5/channel-x.straighten-radius
    - sh-3086-1998#table-2.3.2/channel-x.straightening-radius
    - grain-oil-weldments#table-2/channel-depth-radius.straightening

channel-x-bend-rise:
  name: 槽钢（强轴）冷弯曲的矢高 | Channel, major axis, rise in cold bending
  limits:
    - t-cscs-016-2021#table-6.6.6/channel.bend-rise
    - gy-65-2010#table-7/channel-x.bend-bow
    - gy-5077-2007#table-5.4.4/channel-x.bend-bow
    - dl-t-5190-8-2019#table-2.4.5/channel-x.bend-rise
    - sh-3086-1998#table-2.3.2/channel-x.bending-rise
    - grain-oil-weldments#table-2/channel-depth-bow.bending

channel-x-straighten-rise:
  name: 槽钢（强轴）冷矫正的矢高 | Channel, major axis, rise in cold straightening
  limits:
    - t-cscs-016-2021#table-6.6.6/channel.straighten-rise
    - gy-65-2010#table-7/channel-x.straighten-bow
    - gy-5077-2007#table-5.4.4/channel-x.straighten-bow
    - dl-t-5190-8-2019#table-2.4.5/channel-x.straighten-rise
    - sh-3086-1998#table-2.3.2/channel-x.straightening-rise
    - grain-oil-weldments#table-2/channel-depth-bow.straightening

channel-y-bend-radius:
  name: 槽钢（弱轴）冷弯曲的曲率半径 | Channel, minor axis, radius in cold bending
  limits:
    - gy-65-2010#table-7/channel-y.bend-radius
    - gy-5077-2007#table-5.4.4/channel-y.bend-radius
    - dl-t-5190-8-2019#table-2.4.5/channel-y.bend-radius
    - sh-3086-1998#table-2.3.2/channel-y.bending-radius
    - grain-oil-weldments#table-2/channel-width-radius.bending

channel-y-straighten-radius:
  name: 槽钢（弱轴）冷矫正的曲率半径 | Channel, minor axis, radius in cold straightening
  limits:
    - gy-65-2010#table-7/channel-y.straighten-radius
    - gy-5077-2007#table-5.4.4/channel-y.straighten-radius
    - dl-t-5190-8-2019#table-2.4.5/channel-y.straighten-radius
    - sh-3086-1998#table-2.3.2/channel-y.straightening-radius
    - grain-oil-weldments#table-2/channel-width-radius.straightening

channel-y-bend-rise:
  name: 槽钢（弱轴）冷弯曲的矢高 | Channel, minor axis, rise in cold bending
  limits:
    - gy-65-2010#table-7/channel-y.bend-bow
    - gy-5077-2007#table-5.4.4/channel-y.bend-bow
    - dl-t-5190-8-2019#table-2.4.5/channel-y.bend-rise
    - sh-3086-1998#table-2.3.2/channel-y.bending-rise
    - grain-oil-weldments#table-2/channel-width-bow.bending

channel-y-straighten-rise:
  name: 槽钢（弱轴）冷矫正的矢高 | Channel, minor axis, rise in cold straightening
  limits:
    - gy-65-2010#table-7/channel-y.straighten-bow
    - gy-5077-2007#table-5.4.4/channel-y.straighten-bow
    - dl-t-5190-8-2019#table-2.4.5/channel-y.straighten-rise
    - sh-3086-1998#table-2.3.2/channel-y.straightening-rise
    - grain-oil-weldments#table-2/channel-width-bow.straightening

i-section-x-bend-radius:
  name: 工字钢（强轴）冷弯曲的曲率半径 | I-section, major axis, radius in cold bending
  limits:
    - gy-65-2010#table-7/i-section-x.bend-radius
    - gy-5077-2007#table-5.4.4/i-section-x.bend-radius
    - dl-t-5190-8-2019#table-2.4.5/i-section-x.bend-radius
    - sh-3086-1998#table-2.3.2/i-section-x.bending-radius
    - grain-oil-weldments#table-2/i-depth-radius.bending

i-section-x-straighten-radius:
  name: 工字钢（强轴）冷矫正的曲率半径 | I-section, major axis, radius in cold straightening
  limits:
    - gy-65-2010#table-7/i-section-x.straighten-radius
    - gy-5077-2007#table-5.4.4/i-section-x.straighten-radius
    - dl-t-5190-8-2019#table-2.4.5/i-section-x.straighten-radius
    - sh-3086-1998#table-2.3.2/i-section-x.straightening-radius
    - grain-oil-weldments#table-2/i-depth-radius.straightening

i-section-x-bend-rise:
  name: 工字钢（强轴）冷弯曲的矢高 | I-section, major axis, rise in cold bending
  limits:
    - gy-65-2010#table-7/i-section-x.bend-bow
    - gy-5077-2007#table-5.4.4/i-section-x.bend-bow
    - dl-t-5190-8-2019#table-2.4.5/i-section-x.bend-rise
    - sh-3086-1998#table-2.3.2/i-section-x.bending-rise
    - grain-oil-weldments#table-2/i-depth-bow.bending

i-section-x-straighten-rise:
  name: 工字钢（强轴）冷矫正的矢高 | I-section, major axis, rise in cold straightening
  limits:
    - gy-65-2010#table-7/i-section-x.straighten-bow
    - gy-5077-2007#table-5.4.4/i-section-x.straighten-bow
    - dl-t-5190-8-2019#table-2.4.5/i-section-x.straighten-rise
    - sh-3086-1998#table-2.3.2/i-section-x.straightening-rise
    - grain-oil-weldments#table-2/i-depth-bow.straightening

i-section-y-bend-radius:
  name: 工字钢（弱轴）冷弯曲的曲率半径 | I-section, minor axis, radius in cold bending
  limits:
    - gy-65-2010#table-7/i-section-y.bend-radius
    - gy-5077-2007#table-5.4.4/i-section-y.bend-radius
    - dl-t-5190-8-2019#table-2.4.5/i-section-y.bend-radius
    - sh-3086-1998#table-2.3.2/i-section-y.bending-radius
    - grain-oil-weldments#table-2/i-width-radius.bending

i-section-y-straighten-radius:
  name: 工字钢（弱轴）冷矫正的曲率半径 | I-section, minor axis, radius in cold straightening
  limits:
    - gy-65-2010#table-7/i-section-y.straighten-radius
    - gy-5077-2007#table-5.4.4/i-section-y.straighten-radius
    - dl-t-5190-8-2019#table-2.4.5/i-section-y.straighten-radius
    - sh-3086-1998#table-2.3.2/i-section-y.straightening-radius
    - grain-oil-weldments#table-2/i-width-radius.straightening

i-section-y-bend-rise:
  name: 工字钢（弱轴）冷弯曲的矢高 | I-section, minor axis, rise in cold bending
  limits:
    - gy-65-2010#table-7/i-section-y.bend-bow
    - gy-5077-2007#table-5.4.4/i-section-y.bend-bow
    - dl-t-5190-8-2019#table-2.4.5/i-section-y.bend-rise
    - sh-3086-1998#table-2.3.2/i-section-y.bending-rise
    - grain-oil-weldments#table-2/i-width-bow.bending

i-section-y-straighten-rise:
  name: 工字钢（弱轴）冷矫正的矢高 | I-section, minor axis, rise in cold straightening
  limits:
    - gy-65-2010#table-7/i-section-y.straighten-bow
    - gy-5077-2007#table-5.4.4/i-section-y.straighten-bow
    - dl-t-5190-8-2019#table-2.4.5/i-section-y.straighten-rise
    - sh-3086-1998#table-2.3.2/i-section-y.straightening-rise
    - grain-oil-weldments#table-2/i-width-bow.straightening

tube-ratio:
  name: 冷成型钢管的径厚比 | Diameter to thickness of a cold-formed tube
  limits:
    - gy-65-2010#4.9.1/diameter-ratio
    - gy-5077-2007#5.9.1/diameter-ratio
