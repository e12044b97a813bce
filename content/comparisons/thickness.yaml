bent-angle:
  name: 角钢制弯后最薄处 | Thinnest point of a bent angle
  limits:
    - t-cscs-016-2021#6.6.8/thinnest-angle
    - gy-65-2010#table-14/thinning
    - gy-5077-2007#table-5.8.2/thinning

butt-step:
  name: 不需削坡的对接厚度差（静荷载或不分荷载） | Thickness step butt-welded without a taper, static or unstated loading
  limits:
    - t-cscs-016-2021#8.6.2/step-static
    - grain-oil-weldments#table-3/difference

flange:
  name: 法兰厚度 | Flange thickness
  limits:
    - t-cscs-016-2021#table-6.6.8-3/thickness
    - t-cec-137-2017#table-A.6/thickness
    - dl-t-5190-8-2019#table-5.5.4/thickness

flange-neck:
  name: 法兰颈部厚度 | Thickness of a flange neck
  limits:
    - t-cscs-016-2021#table-6.6.8-3/neck-thickness
    - t-cec-137-2017#table-A.6/neck

packing:
  name: 摩擦面间隙的垫板 | Packing in a gap between faying surfaces
  limits:
    - t-cscs-016-2021#table-9.3.9/packing-thickness
    - db32-t-5154-2025#16.7.2.8/packing

tapered-plate:
  name: 楔形板厚度 | Thickness of a tapered plate
  limits:
    - highway-bridges-2025#table-12/taper-thickness
    - db32-t-4761-2024#table-4/wedge-thickness

heel:
  name: 角钢铲背处 | Angle at its trimmed heel
  limits:
    - gy-65-2010#table-10/heel-thickness
    - gy-5077-2007#table-5.6.3/heel-thickness
