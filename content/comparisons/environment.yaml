welding-humidity:
  name: 焊接的相对湿度 | Relative humidity for welding
  limits:
    - highway-bridges-2025#6.4.3/humidity
    - db32-t-947-2006#8.1.2/humidity
    - db32-t-4761-2024#9.1.5/humidity
    - db32-t-5154-2025#8.1.7/humidity
    - gy-65-2010#4.11.1/humidity
    - gy-5077-2007#5.11.1/humidity
    - t-cec-137-2017#7.4.1/humidity
    - dl-t-5190-8-2019#2.5.5/humidity
    - sh-3086-1998#2.5.4/humidity

welding-air:
  name: 焊接的环境温度（不分钢种） | Air temperature for welding, any steel
  limits:
    - t-cscs-016-2021#8.6.3/air-temperature
    - highway-bridges-2025#6.4.3/air-temperature
    - db32-t-4761-2024#9.1.5/air-temperature
    - db32-t-5154-2025#8.1.7/air
    - db32-t-5154-2025#16.8.5/air
    - mt-t-587-2011#4.2.5.1.4/air

welding-air-carbon:
  name: 焊接碳素钢的环境温度 | Air temperature for welding carbon steel
  limits:
    - db32-t-947-2006#8.1.2/air-low-carbon
    - gy-65-2010#4.11.1/air-q235
    - gy-5077-2007#5.11.1/air-q235
    - t-cec-137-2017#7.4.1/air-below-q345
    - dl-t-5190-8-2019#2.5.5/air-carbon

welding-air-low-alloy:
  name: 焊接低合金钢（Q345）的环境温度 | Air temperature for welding low-alloy steel (Q345)
  limits:
    - db32-t-947-2006#8.1.2/air-low-alloy
    - gy-65-2010#4.11.1/air-q345
    - gy-5077-2007#5.11.1/air-q345
    - t-cec-137-2017#7.4.1/air-q345
    - dl-t-5190-8-2019#2.5.5/air-low-alloy

welding-air-protected:
  name: 采取加热、防护措施时焊接的环境温度 | Air temperature for welding with heating or shelter
  limits:
    - t-cscs-016-2021#8.6.3/air-temperature-heated
    - db32-t-5154-2025#16.8.5/air.precautions

wind-manual:
  name: 焊条电弧焊的风速 | Wind speed for manual arc welding
  limits:
    - highway-bridges-2025#6.4.3/wind-smaw
    - db32-t-5154-2025#16.8.4/manual
    - t-cec-137-2017#7.4.1/wind-manual
    - dl-t-5190-8-2019#2.5.5/wind-arc
    - sh-3086-1998#2.5.4/wind-manual

wind-gas:
  name: 气体保护焊的风速 | Wind speed for gas-shielded welding
  limits:
    - highway-bridges-2025#6.4.3/wind-gas
    - db32-t-5154-2025#16.8.4/gas-shielded
    - t-cec-137-2017#7.4.1/wind-gas
    - dl-t-5190-8-2019#2.5.5/wind-gas
    - sh-3086-1998#2.5.4/wind-gas

coating-humidity:
  name: 涂装的相对湿度 | Relative humidity for painting
  limits:
    - t-cscs-016-2021#11.3.3/humidity
    - highway-bridges-2025#8.3.3/humidity
    - db32-t-947-2006#12.3.1/humidity
    - db32-t-4761-2024#14.3.1/humidity
    - db13-t-2474-2017#5.7.2.2/humidity

dew-point:
  name: 涂装时钢材表面高出露点的温度 | Steel temperature above dew point for painting
  limits:
    - t-cscs-016-2021#11.3.3/dew-point
    - highway-bridges-2025#8.3.3/dew-point
    - db32-t-4761-2024#14.3.1/dew-point

straightening-carbon:
  name: 碳素钢冷矫正的环境温度 | Air temperature for cold straightening carbon steel
  limits:
    - t-cscs-016-2021#6.5.3/cold-carbon
    - db13-t-2474-2017#5.3.1/carbon
    - gy-65-2010#4.4.1/cold-carbon
    - gy-5077-2007#5.4.1/cold-carbon
    - t-cec-137-2017#table-6/straightening-temperature.q235
    - dl-t-5190-8-2019#2.1.2/cold-carbon
    - sh-3086-1998#2.3.1/carbon

straightening-low-alloy:
  name: 低合金钢冷矫正的环境温度 | Air temperature for cold straightening low-alloy steel
  limits:
    - t-cscs-016-2021#6.5.3/cold-low-alloy
    - db13-t-2474-2017#5.3.1/low-alloy
    - gy-65-2010#4.4.1/cold-low-alloy
    - gy-5077-2007#5.4.1/cold-low-alloy
    - t-cec-137-2017#table-6/straightening-temperature.q345
    - t-cec-137-2017#table-6/straightening-temperature.q390
    - t-cec-137-2017#table-6/straightening-temperature.q420
    - t-cec-137-2017#table-6/straightening-temperature.q460
    - t-cec-137-2017#6.3.1/cold-q420
    - dl-t-5190-8-2019#2.1.2/cold-low-alloy
    - sh-3086-1998#2.3.1/low-alloy

shearing-carbon:
  name: 碳素钢剪切、冲孔的环境温度 | Air temperature for shearing and punching carbon steel
  limits:
    - t-cscs-016-2021#6.4.3/shear-air-carbon
    - db13-t-2474-2017#5.2.2/carbon
    - t-cec-137-2017#table-6/shearing-temperature.q235
    - sh-3086-1998#2.2.4/carbon

shearing-low-alloy:
  name: 低合金钢剪切、冲孔的环境温度 | Air temperature for shearing and punching low-alloy steel
  limits:
    - t-cscs-016-2021#6.4.3/shear-air-low-alloy
    - db13-t-2474-2017#5.2.2/low-alloy
    - t-cec-137-2017#table-6/shearing-temperature.q345
    - t-cec-137-2017#table-6/shearing-temperature.q390
    - t-cec-137-2017#table-6/shearing-temperature.q420
    - t-cec-137-2017#table-6/shearing-temperature.q460
    - sh-3086-1998#2.2.4/low-alloy

bending-carbon:
  name: 碳素钢冷弯的环境温度 | Air temperature for cold bending carbon steel
  limits:
    - t-cscs-016-2021#12.4.1/air-carbon
    - t-cec-137-2017#table-6/bending-temperature.q235
    - t-cec-137-2017#table-8/temperature.q235

bending-low-alloy:
  name: 低合金钢冷弯的环境温度 | Air temperature for cold bending low-alloy steel
  limits:
    - t-cscs-016-2021#12.4.1/air-low-alloy
    - t-cec-137-2017#table-6/bending-temperature.q345
    - t-cec-137-2017#table-6/bending-temperature.q390
    - t-cec-137-2017#table-6/bending-temperature.q420
    - t-cec-137-2017#table-6/bending-temperature.q460
    - t-cec-137-2017#table-8/temperature.q345
    - t-cec-137-2017#table-8/temperature.q420
    - t-cec-137-2017#table-8/temperature.q460

bridge-straightening:
  name: 桥梁零件冷矫正的环境温度 | Air temperature for cold straightening bridge parts
  limits:
    - t-cscs-016-2021#6.5.10/cold-air
    - highway-bridges-2025#6.2.7/cold-straightening
    - db32-t-947-2006#6.3.1/cold-straightening
    - db32-t-4761-2024#7.2.1/cold-air
    - db32-t-5154-2025#6.2.1/cold-air

bridge-bending:
  name: 桥梁零件冷弯的环境温度 | Air temperature for cold bending bridge parts
  limits:
    - t-cscs-016-2021#6.6.10/cold-bend-air
    - highway-bridges-2025#6.2.9/cold-bending
    - db32-t-947-2006#6.4.2/cold-bending
    - db32-t-4761-2024#7.3.2/cold-air
    - db32-t-5154-2025#6.3.2/cold-air

bridge-members:
  name: 桥梁构件冷矫正的环境温度 | Air temperature for cold straightening bridge members
  limits:
    - db32-t-947-2006#10.1/cold-straightening
    - db32-t-4761-2024#11.1.2/cold-air
    - db32-t-5154-2025#9.1.2/cold-air

bolting:
  name: 高强度螺栓施拧的环境温度 | Air temperature for tightening high-strength bolts
  limits:
    - highway-bridges-2025#6.5.4/air-temperature
    - db32-t-5154-2025#16.7.2.7/air

stud-air:
  name: 栓钉焊的环境温度 | Air temperature for stud welding
  limits:
    - db32-t-947-2006#8.4.4/air-temperature
    - db32-t-4761-2024#9.4.4/air-temperature

stud-humidity:
  name: 栓钉焊的相对湿度 | Relative humidity for stud welding
  limits:
    - db32-t-947-2006#8.4.4/humidity
    - db32-t-4761-2024#9.4.4/humidity

epoxy:
  name: 环氧类漆的施工温度 | Temperature for applying epoxy paint
  limits:
    - db32-t-947-2006#12.3.1/air-epoxy
    - db32-t-4761-2024#14.3.1/epoxy

fluorocarbon:
  name: 氟碳漆的施工温度 | Temperature for applying fluorocarbon paint
  limits:
    - db32-t-947-2006#12.3.1/air-temperature
    - db32-t-4761-2024#14.3.1/fluorocarbon

store:
  name: 焊材库的相对湿度 | Relative humidity in the consumables store
  limits:
    - t-cscs-016-2021#8.5.2/humidity
    - dl-t-5190-8-2019#3.3.2/humidity
