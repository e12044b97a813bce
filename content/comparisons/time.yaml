ndt:
  name: 焊后至无损检测的时间（一般规定） | Wait from welding to non-destructive testing, general
  limits:
    - t-cscs-016-2021#8.8.11/wait-a-b
    - highway-bridges-2025#6.7.8/ndt-delay
    - db32-t-947-2006#9.2.1/ndt-delay
    - db32-t-4761-2024#10.2.2/wait
    - db32-t-5154-2025#8.7.2/wait
    - t-cec-137-2017#7.5.3.1/wait

ndt-low-alloy:
  name: 低合金钢、易延迟开裂焊缝焊后至无损检测的时间 | Wait before testing low-alloy steel and welds prone to delayed cracking
  limits:
    - gy-65-2010#4.11.8/wait
    - gy-5077-2007#5.11.8/wait
    - dl-t-5190-8-2019#2.6.1/wait

priming:
  name: 表面处理至涂装的时间 | Time from surface preparation to painting
  limits:
    - t-cscs-016-2021#11.3.6/interval
    - highway-bridges-2025#8.2.7/priming-time
    - db32-t-5154-2025#13.3.1/first-coat

priming-dry:
  name: 低湿度时表面处理至涂装的时间 | Time from surface preparation to painting in dry air
  limits:
    - t-cscs-016-2021#11.3.6/interval-dry
    - highway-bridges-2025#8.2.7/priming-time.dry-air
    - db32-t-5154-2025#13.3.1/first-coat.dry-air

spraying:
  name: 表面处理至热喷涂的时间 | Time from surface preparation to thermal spraying
  limits:
    - t-cscs-016-2021#11.4.2/interval
    - db32-t-947-2006#12.3.3/spraying-time
    - db32-t-4761-2024#14.3.2/blast-to-spray

rain:
  name: 涂装后的防雨时间 | Protection from rain after painting
  limits:
    - t-cscs-016-2021#11.3.3/protection
    - db32-t-4761-2024#14.3.1/rain
    - db13-t-2474-2017#5.7.2.2/rain

electrodes:
  name: 焊条烘焙后的露置时间 | Exposure of electrodes after baking
  limits:
    - t-cscs-016-2021#8.5.4/exposure
    - t-cec-137-2017#7.1.4.3/electrode-exposure
    - dl-t-5190-8-2019#3.3.4/exposure

electrodes-high-strength:
  name: 焊高强钢的焊条烘焙后的露置时间 | Exposure of baked electrodes for high-strength steel
  limits:
    - t-cscs-016-2021#8.5.4/exposure.iii-iv
    - t-cec-137-2017#7.1.4.3/electrode-exposure.critical

flux:
  name: 焊高强钢的焊剂烘焙后的露置时间 | Exposure of baked flux for high-strength steel
  limits:
    - t-cscs-016-2021#8.5.5/exposure
    - t-cec-137-2017#7.1.4.3/flux-exposure

post-heat:
  name: 后热（消氢）的保温时间 | Holding time for hydrogen-release post-heating
  limits:
    - t-cscs-016-2021#8.7.10/holding-time
    - gy-65-2010#4.11.10/holding
    - gy-5077-2007#5.11.10/holding

tightening:
  name: 高强度螺栓初拧至终拧的时间 | Time from first to final tightening of high-strength bolts
  limits:
    - t-cscs-016-2021#9.3.19/duration
    - t-cscs-016-2021#9.3.20/duration
    - highway-bridges-2025#6.5.5/tightening-time

fit-up:
  name: 组装至焊接的时间 | Time from fit-up to welding
  limits:
    - db32-t-4761-2024#9.1.5/fit-up-to-welding
    - db32-t-5154-2025#8.1.7/delay

faying:
  name: 摩擦面涂层的保质期 | Shelf life of faying-surface coatings
  limits:
    - t-cscs-016-2021#6.11.7/shelf-life
    - db32-t-4761-2024#14.5.4/shelf-life
    - db32-t-5154-2025#13.5.4/life

undercoat:
  name: 底漆、中间漆的暴露时间 | Exposure of primer and intermediate coats
  limits:
    - db32-t-947-2006#12.3.2/exposure
    - db32-t-5154-2025#13.3.1/exposure

top-coats:
  name: 两道面漆的间隔 | Interval between top coats
  limits:
    - db32-t-947-2006#12.3.2/topcoat-interval
    - db32-t-5154-2025#13.3.1/top-coats
