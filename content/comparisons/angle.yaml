template:
  name: 样板角度 | Angle of a template
  limits:
    - t-cscs-016-2021#table-6.3.2/template-angle
    - gy-65-2010#table-1/angle
    - gy-5077-2007#table-5.2.2/angle

machined:
  name: 机加工相邻两边的夹角 | Angle between adjacent machined edges
  limits:
    - t-cscs-016-2021#table-6.4.6-1/angle
    - gy-65-2010#table-9/angle
    - gy-5077-2007#table-5.6.2/angle
    - sh-3086-1998#table-2.3.7/angle

bolted-angle:
  name: 连接处角钢两肢的夹角 | Angle between the legs of a connected angle
  limits:
    - t-cscs-016-2021#table-6.5.9/angle-bolted
    - t-cscs-016-2021#table-6.5.10-2/angle-joint
    - gy-65-2010#table-8/bolted-angle
    - gy-5077-2007#table-5.4.5/bolted-angle
    - dl-t-5190-8-2019#table-2.4.6/bolted-angle
    - sh-3086-1998#table-2.3.4/bolted-angle

stud:
  name: 栓钉焊后的倾斜 | Tilt of a welded stud
  limits:
    - t-cscs-016-2021#table-8.8.8-1/tilt
    - highway-bridges-2025#table-24/tilt

anchor-plate:
  name: 组装时拉索锚垫板、承力板的角度 | Cable anchor and bearing plates at fit-up
  limits:
    - db32-t-947-2006#table-8/bearing-plate-angle
    - db32-t-947-2006#table-8/anchor-plate-angle
    - db32-t-5154-2025#table-10/alpha
    - db32-t-5154-2025#table-10/beta

anchor-axis:
  name: 组装时锚管、锚拉板的方向 | Direction of an anchor tube or tie plate at fit-up
  limits:
    - t-cscs-016-2021#table-6.9.14-3/anchor-tube-angle
    - db32-t-4761-2024#table-8/anchor-plate-angle

tapered-plate:
  name: 楔形板的斜角 | Slope of a tapered plate
  limits:
    - highway-bridges-2025#table-12/taper-angle
    - db32-t-4761-2024#table-4/wedge-slope

tread:
  name: 钢梯踏步角度 | Angle of a stair tread
  limits:
    - dl-t-5190-8-2019#table-7.3.6/tread-angle
    - sh-3086-1998#2.9.4/angle
