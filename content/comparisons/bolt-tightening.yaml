threads:
  name: 普通螺栓的外露丝扣 | Threads showing beyond the nut of ordinary bolts
  limits:
    - t-cscs-016-2021#9.2.2/threads
    - gy-5077-2007#10.4.6/threads
    - t-cec-137-2017#10.2.1/protrusion

inspection-wrench:
  name: 检查用扭矩扳手的误差 | Error of the inspection torque wrench
  limits:
    - t-cscs-016-2021#9.3.24/wrench
    - db32-t-5154-2025#16.7.3.2/wrench
