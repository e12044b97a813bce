repairs:
  name: 同一部位的焊缝返修次数 | Weld repairs at one place
  limits:
    - t-cscs-016-2021#8.7.9/repairs
    - highway-bridges-2025#6.4.8/repairs
    - db32-t-947-2006#8.5.7/repairs
    - db32-t-4761-2024#9.5.8/repairs
    - t-cec-137-2017#7.6.5/repairs
    - dl-t-5190-8-2019#2.5.7/repairs
    - mt-t-587-2011#5.8/repairs
    - grain-oil-weldments#8.6/repairs

repairs-high-strength:
  name: 高强钢同一部位的焊缝返修次数 | Weld repairs at one place in high-strength steel
  limits:
    - t-cec-137-2017#7.6.5/repairs.q420
    - mt-t-587-2011#5.9/repairs

shearing:
  name: 可剪切的厚度 | Greatest thickness for shearing
  limits:
    - t-cscs-016-2021#6.4.3/shear-thickness
    - gy-65-2010#4.3.2/shear-thickness
    - gy-5077-2007#5.3.2/shear-thickness
    - t-cec-137-2017#table-6/shear-thickness.q235
    - t-cec-137-2017#table-6/shear-thickness.q345
    - sh-3086-1998#2.2.3/thickness

punching:
  name: 可冲孔的厚度（Q235） | Greatest thickness for punching (Q235)
  limits:
    - t-cscs-016-2021#6.7.1/punch-thickness
    - gy-65-2010#4.7.2/punch-thickness
    - gy-5077-2007#5.7.2/punch-thickness
    - t-cec-137-2017#table-6/punch-thickness.q235

trial-bolts:
  name: 预拼装螺栓占孔数的比例 | Share of holes bolted at trial assembly
  limits:
    - t-cscs-016-2021#10.4.1/bolts-share
    - highway-bridges-2025#7.2.3/bolts
    - db32-t-4761-2024#12.1.5/bolts
    - db32-t-4761-2024#13.2.6/bolts
    - t-cec-137-2017#8.1.5/bolt-share

trial-pins:
  name: 预拼装冲钉占孔数的比例 | Share of holes pinned at trial assembly
  limits:
    - t-cscs-016-2021#10.4.1/pins-share
    - highway-bridges-2025#7.2.3/pins
    - db32-t-4761-2024#12.1.5/pins
    - db32-t-4761-2024#13.2.6/pins

trial-bolt-count:
  name: 预拼装每组孔的螺栓数 | Bolts in each hole group at trial assembly
  limits:
    - t-cscs-016-2021#10.4.1/bolts-count
    - t-cec-137-2017#8.1.5/bolt-count

fit-rate:
  name: 试组装的构件就位率 | Share of members that fit at trial assembly
  limits:
    - gy-65-2010#4.14.3/fit-rate
    - gy-5077-2007#6.0.5/fit-rate
    - t-cec-137-2017#table-23/fit-rate.pass

temporary-total:
  name: 安装时临时螺栓和冲钉的总数 | Temporary bolts and drift pins together at erection
  limits:
    - t-cscs-016-2021#9.3.10/total
    - highway-bridges-2025#6.5.6/temporary-total

temporary-bolts:
  name: 安装时临时螺栓的数量 | Temporary bolts at erection
  limits:
    - t-cscs-016-2021#9.3.10/bolts
    - highway-bridges-2025#6.5.6/temporary-bolts

temporary-pins:
  name: 安装时冲钉的数量 | Drift pins at erection
  limits:
    - t-cscs-016-2021#9.3.10/pins
    - highway-bridges-2025#6.5.6/drift-pins

locating-pins:
  name: 组装时每个孔群的定位冲钉数 | Locating pins in each hole group at fit-up
  limits:
    - highway-bridges-2025#6.3.4/pins
    - db32-t-4761-2024#8.1.4/pins

run-on-saw:
  name: 埋弧焊起、熄弧点至焊缝端部的距离 | Run-on and run-off length for submerged-arc welding
  limits:
    - highway-bridges-2025#6.4.5/run-on-saw
    - db32-t-947-2006#8.3.1/run-on-thick-wire
    - db32-t-5154-2025#8.3.1/thick-wire

run-on-manual:
  name: 手工焊、气体保护焊起、熄弧点至焊缝端部的距离 | Run-on and run-off length for manual and gas-shielded welding
  limits:
    - highway-bridges-2025#6.4.5/run-on-manual
    - db32-t-947-2006#8.3.1/run-on-other
    - db32-t-5154-2025#8.3.1/other

crack-removal:
  name: 裂纹每端多清除的长度 | Length removed beyond each end of a crack
  limits:
    - highway-bridges-2025#6.4.8/crack-removal
    - db32-t-947-2006#8.5.5/crack-removal
    - db32-t-4761-2024#9.5.5/beyond-crack
    - db32-t-5154-2025#8.5.5/beyond-crack

preheat-width:
  name: 焊缝每侧的预热宽度 | Preheated width each side of the weld
  limits:
    - db32-t-4761-2024#9.1.3/preheat-width
    - db32-t-5154-2025#8.1.5/zone

cleaned-automatic:
  name: 自动焊焊前每侧的清理宽度 | Width cleaned each side before automatic welding
  limits:
    - grain-oil-weldments#4.6/automatic
    - hull-accuracy#5.17.3/cleaned

rebaking:
  name: 焊条的重新烘焙次数 | Times electrodes may be rebaked
  limits:
    - t-cscs-016-2021#8.5.4/rebaking
    - t-cec-137-2017#7.1.4.3/rebaking
    - dl-t-5190-8-2019#3.3.4/rebakes

holding-oven:
  name: 低氢型焊条的保温箱温度 | Holding oven temperature for low-hydrogen electrodes
  limits:
    - t-cscs-016-2021#8.5.4/holding-temperature
    - t-cec-137-2017#7.1.4.3/holding-oven

co2:
  name: CO₂ 气体纯度 | Purity of CO₂
  limits:
    - db32-t-947-2006#8.1.4/co2-purity
    - db32-t-4761-2024#9.1.2/co2-purity
    - db32-t-5154-2025#8.1.4/co2

argon:
  name: 氩气纯度 | Purity of argon
  limits:
    - db32-t-4761-2024#9.1.2/argon-purity
    - db32-t-5154-2025#8.1.4/argon

stud-cleaning:
  name: 栓钉焊处的清理范围 | Area cleaned for a stud weld
  limits:
    - db32-t-947-2006#8.4.2/cleaned-area
    - db32-t-4761-2024#9.4.2/cleaned-area
    - db32-t-5154-2025#8.4.2/cleaned

stud-repair:
  name: 栓钉补焊超出缺陷每端的长度 | Length of stud repair weld beyond each end of the flaw
  limits:
    - db32-t-947-2006#8.5.9/overrun
    - db32-t-4761-2024#10.6.3/beyond-flaw
    - db32-t-5154-2025#8.9.2/beyond-defect

cold-strain:
  name: 冷矫正的总变形量 | Total strain in cold straightening
  limits:
    - db32-t-947-2006#10.1/deformation
    - db32-t-4761-2024#11.1.2/deformation

quenching:
  name: 热矫正时的锤击与水冷 | Hammering and water cooling in heat straightening
  limits:
    - db32-t-4761-2024#11.1.3/cooling
    - db32-t-5154-2025#9.1.3/cooling

dispatch-bolts:
  name: 栓合发运零件的螺栓数 | Bolts holding parts shipped on a member
  limits:
    - t-cscs-016-2021#13.3.7/bolts
    - db32-t-4761-2024#16.1.3/bolts

overturning:
  name: 船运的抗倾覆安全系数 | Safety factor against overturning in shipment
  limits:
    - db32-t-947-2006#14.4/overturning
    - db32-t-5154-2025#15.2.5/overturning

test-water:
  name: 充水、水压试验的水温 | Water temperature for hydrostatic tests
  limits:
    - dl-t-5190-8-2019#6.4.10/water
    - sh-3086-1998#4.3.3/water
