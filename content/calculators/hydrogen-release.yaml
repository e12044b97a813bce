t-cscs-016-2021:
  temperature: 8.7.10/temperature
  soak: 8.7.10/holding-time
  rules:
    - at: 8.7.10
      says: 保温结束后应缓冷至常温。 | After the soak, the joint shall cool slowly to air temperature.

gy-65-2010:
  soak: 4.11.10/holding
  rules:
    - at: 4.11.10
      says: &post-heat 此条讲的是后热，应在焊后立即进行；温度按其他标准或工艺试验。 | The clause is on post-heating, which shall start straight after welding. Its temperature comes from other standards or a procedure test.

gy-5077-2007:
  soak: 5.11.10/holding
  rules:
    - { at: 5.11.10, says: *post-heat }
