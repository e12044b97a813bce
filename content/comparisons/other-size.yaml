railing:
  name: 栏杆高度（制作） | Railing height as fabricated
  limits:
    - t-cscs-016-2021#table-A.0.1-11/railing-height
    - gy-65-2010#table-23/railing-height
    - gy-5077-2007#table-5.12.3/railing-height
    - dl-t-5190-8-2019#table-7.3.6/railing-height

railing-erected:
  name: 栏杆高度（安装） | Railing height as erected
  limits:
    - t-cscs-aess-draft#table-7.7.6/railing-height.level-1
    - t-cscs-aess-draft#table-7.7.6/railing-height.level-2-4
    - sh-3086-1998#3.4.4/height

edge-removal:
  name: 切割边缘的加工去除量 | Metal removed in machining a cut edge
  limits:
    - t-cscs-016-2021#6.4.6/removal
    - highway-bridges-2025#6.2.5/depth
    - db32-t-947-2006#6.2.2/edge-removal
    - db32-t-5154-2025#6.4.3/depth
    - gy-65-2010#4.6.1/removal
    - gy-5077-2007#5.6.1/removal

hole-taper:
  name: 孔的上下直径差 | Difference in hole diameter between faces
  limits:
    - t-cscs-016-2021#table-6.7.8/taper
    - gy-65-2010#table-12/taper
    - gy-5077-2007#table-5.7.3-2/taper
    - t-cec-137-2017#table-9/taper

reamed-diameter:
  name: 扩孔后的孔径 | Hole diameter after reaming
  limits:
    - t-cscs-016-2021#9.3.14/reamed-diameter
    - t-cscs-aess-draft#7.4.2/reamed-diameter

reaming:
  name: 安装时的扩孔量 | Reaming allowed at erection
  limits:
    - t-cscs-aess-draft#7.4.2/reaming-level-2-4
    - gy-5077-2007#10.4.2/reaming

anchor-projection:
  name: 地脚螺栓的外露长度 | Projection of anchor bolts
  limits:
    - t-cscs-aess-draft#table-7.7.1-2/projection.level-1
    - t-cscs-aess-draft#table-7.7.1-2/projection.level-2-4
    - gy-5077-2007#table-10.3.3/projection

anchor-thread:
  name: 地脚螺栓的螺纹长度 | Thread length of anchor bolts
  limits:
    - t-cscs-aess-draft#table-7.7.1-2/thread-length.level-1
    - t-cscs-aess-draft#table-7.7.1-2/thread-length.level-2-4
    - gy-5077-2007#table-10.3.3/thread

lap:
  name: 搭接长度的偏差 | Deviation of lap length
  limits:
    - gy-65-2010#table-16/lap-length
    - gy-5077-2007#table-5.10.5/lap-length
    - dl-t-5190-8-2019#6.4.2/lap
    - dl-t-5190-8-2019#6.4.5/lap

transition:
  name: 不等厚对接的过渡坡度 | Taper at butt joints of unequal thickness
  limits:
    - t-cscs-016-2021#8.6.2/taper
    - highway-bridges-2025#6.4.2/taper

preheat-width:
  name: 焊缝每侧的预热宽度 | Preheated width each side of the weld
  limits:
    - t-cscs-016-2021#8.6.6/heated-width
    - gy-65-2010#4.11.10/zone
    - gy-5077-2007#5.11.10/zone

cleaned-width:
  name: 焊前每侧的清理宽度 | Width cleaned each side before welding
  limits:
    - t-cscs-016-2021#8.6.1/clean-width
    - mt-t-587-2011#4.2.4.1.2/clean-width
    - mt-t-587-2011#4.2.5.1.9/clean-width

run-on:
  name: 埋弧焊起、熄弧点至焊缝端部的距离 | Run-on and run-off length for submerged-arc welding
  limits:
    - t-cscs-016-2021#8.7.4/start-distance
    - db32-t-4761-2024#8.1.5/run-on
    - db32-t-4761-2024#9.3.1/thick-wire

unpainted:
  name: 工地焊缝每侧暂不涂装的宽度 | Width left unpainted each side of a site weld
  limits:
    - highway-bridges-2025#8.1.2/uncoated-width
    - dl-t-5190-8-2019#2.7.8/unprimed

stud-height:
  name: 栓钉焊后的高度偏差 | Stud height after welding
  limits:
    - t-cscs-016-2021#table-8.8.8-1/height
    - highway-bridges-2025#table-24/height

u-rib-legs:
  name: U 形肋的两肢高差 | Difference in height of U-rib legs
  limits:
    - t-cscs-016-2021#table-6.6.10/leg-difference
    - highway-bridges-2025#table-9/leg-difference
    - highway-bridges-2025#table-10/leg-difference
    - db32-t-947-2006#table-5/leg-difference
    - db32-t-4761-2024#table-4/u-rib-leg-difference

truss-diagonal:
  name: 桁梁节间的对角线（试装） | Panel diagonal of a bridge truss at trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-2/diagonal
    - db32-t-4761-2024#table-19/diagonal

grid-diagonal:
  name: 网架小拼单元的对角线 | Diagonal of a space-frame sub-assembly
  limits:
    - t-cscs-016-2021#table-6.9.8/diagonal
    - t-cscs-aess-draft#table-7.8.2-1/diagonal.level-1
    - t-cscs-aess-draft#table-7.8.2-1/diagonal.level-2-4

fitted-bolt:
  name: A、B 级螺栓的杆径偏差 | Shank diameter of grade A and B bolts
  limits:
    - db13-t-2474-2017#table-7.a/bolt
    - gy-65-2010#table-11/bolt
    - gy-5077-2007#table-5.7.3-1/bolt

drift-pin:
  name: 冲钉直径小于孔径的量 | Undersize of drift pins
  limits:
    - highway-bridges-2025#6.3.4/pin-undersize
    - db32-t-4761-2024#8.1.4/pin-undersize

backed-delta:
  name: 带衬垫对接接头的 Δ | Δ of backed butt joints
  limits:
    - t-cscs-016-2021#table-6.9.14-2/backed-delta
    - db32-t-4761-2024#table-7/backed-delta

heel-radius:
  name: 角钢铲背的圆弧半径偏差 | Radius deviation of a rounded angle heel
  limits:
    - gy-65-2010#table-10/heel-radius
    - gy-5077-2007#table-5.6.3/heel-radius
    - t-cec-137-2017#table-5/heel-radius

side-radius:
  name: 直线铲背两侧圆弧半径的偏差 | Side radius deviation of a flat-cut angle heel
  limits:
    - gy-65-2010#table-10/side-radius
    - gy-5077-2007#table-5.6.3/side-radius

least-side-radius:
  name: 直线铲背两侧的最小圆弧半径 | Least side radius of a flat-cut angle heel
  limits:
    - gy-65-2010#table-10/least-side-radius
    - gy-5077-2007#table-5.6.3/least-side-radius

root-planing:
  name: 角钢刨根 | Planing of an angle's root
  limits:
    - gy-65-2010#table-10/root-planing
    - gy-5077-2007#table-5.6.3/root-planing

corner-drag:
  name: 角钢的剪切拉角 | Corner drag on sheared angles
  limits:
    - gy-65-2010#table-4/corner-drag
    - gy-5077-2007#table-5.3.5/corner-drag

seam-shift:
  name: 钢管纵焊缝的纵向位移 | Lengthwise shift at a tube's longitudinal seam
  limits:
    - gy-65-2010#table-15/seam-shift
    - gy-5077-2007#table-5.9.3/seam-shift

lamination:
  name: 可修补的边缘夹层深度 | Depth of edge lamination that may be repaired
  limits:
    - db32-t-947-2006#5.2.4/lamination-depth
    - db32-t-4761-2024#B.1/lamination-depth
    - db32-t-5154-2025#B.1/lamination-depth

colour-band:
  name: 钢材色带的宽度 | Width of colour bands on steel
  limits:
    - db32-t-947-2006#5.2.3/band-width
    - db32-t-4761-2024#6.2.2/band-width
    - db32-t-5154-2025#5.2/band-width
