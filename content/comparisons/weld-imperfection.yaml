cracks:
  name: 焊缝表面裂纹 | Surface cracks in welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/crack
    - t-cscs-016-2021#table-8.8.11-1/crack
    - db32-t-947-2006#9.1.1/defects
    - db32-t-4761-2024#10.1.1/crack
    - db32-t-5154-2025#8.6.1/defects
    - gy-65-2010#4.11.7/crack
    - gy-5077-2007#5.11.7/crack
    - t-cec-137-2017#table-13/crack
    - dl-t-5190-8-2019#table-2.5.11/crack
    - sh-3086-1998#2.5.6/cracks
    - mt-t-587-2011#table-10/crack
    - grain-oil-weldments#7.2/crack
    - hull-accuracy#5.0.10/defects

undercut-run-grade-2:
  name: 二级焊缝咬边的连续长度 | Continuous length of undercut in grade 2 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/undercut-length.grade-2
    - t-cscs-016-2021#table-8.8.11-1/undercut-length.grade-2
    - db13-t-2474-2017#table-4/undercut-length.grade-2
    - gy-65-2010#table-18/undercut-continuous.grade-2
    - gy-5077-2007#table-5.11.11/undercut-continuous.grade-2
    - t-cec-137-2017#table-13/undercut-length.grade-2

undercut-total-grade-2:
  name: 二级焊缝咬边的两侧总长 | Total length of undercut in grade 2 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/undercut-total.grade-2
    - t-cscs-016-2021#table-8.8.11-1/undercut-total.grade-2
    - db13-t-2474-2017#table-4/undercut-total.grade-2
    - gy-65-2010#table-18/undercut-total.grade-2
    - gy-5077-2007#table-5.11.11/undercut-total.grade-2
    - t-cec-137-2017#table-13/undercut-total.grade-2

undercut-run-grade-1:
  name: 一级焊缝咬边的连续长度 | Continuous length of undercut in grade 1 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/undercut-length.grade-1
    - t-cscs-016-2021#table-8.8.11-1/undercut-length.grade-1
    - t-cec-137-2017#table-13/undercut-length.grade-1

undercut-total-grade-1:
  name: 一级焊缝咬边的两侧总长 | Total length of undercut in grade 1 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/undercut-total.grade-1
    - t-cscs-016-2021#table-8.8.11-1/undercut-total.grade-1
    - t-cec-137-2017#table-13/undercut-total.grade-1

undercut-run:
  name: 咬边的连续长度（不分焊缝等级） | Continuous length of undercut regardless of weld grade
  limits:
    - sh-3086-1998#2.5.6/undercut-run
    - grain-oil-weldments#7.2/undercut-length

undercut-total:
  name: 咬边的两侧总长（不分焊缝等级） | Total length of undercut regardless of weld grade
  limits:
    - sh-3086-1998#2.5.6/undercut-total
    - grain-oil-weldments#7.2/undercut-total

underfill-length:
  name: 二、三级焊缝未焊满的累计长度 | Total length of underfill in grade 2 and 3 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/underfill-length.grade-2
    - t-cscs-016-2021#table-8.8.10-1/underfill-length.grade-3
    - db13-t-2474-2017#table-4/underfill-length
    - gy-65-2010#table-18/underfill-length
    - gy-5077-2007#table-5.11.11/underfill-length
    - t-cec-137-2017#table-13/underfill-length.grade-2

underfill-length-grade-1:
  name: 一级焊缝未焊满的累计长度 | Total length of underfill in grade 1 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/underfill-length.grade-1
    - t-cscs-016-2021#table-8.8.11-1/underfill-length.grade-1
    - t-cec-137-2017#table-13/underfill-length.grade-1

restart-grade-1:
  name: 一级焊缝接头不良的缺口深度 | Notch depth of poor restarts in grade 1 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/restart.grade-1
    - t-cscs-016-2021#table-8.8.11-1/restart.grade-1
    - t-cec-137-2017#table-13/poor-restart.grade-1

restart-grade-2:
  name: 二级焊缝接头不良的缺口深度 | Notch depth of poor restarts in grade 2 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/restart.grade-2
    - db13-t-2474-2017#table-4/poor-restart.grade-2
    - gy-65-2010#table-18/restart.grade-2
    - gy-5077-2007#table-5.11.11/restart.grade-2
    - t-cec-137-2017#table-13/poor-restart.grade-2

restart-grade-3:
  name: 三级焊缝接头不良的缺口深度 | Notch depth of poor restarts in grade 3 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/restart.grade-3
    - db13-t-2474-2017#table-4/poor-restart.grade-3
    - gy-65-2010#table-18/restart.grade-3
    - gy-5077-2007#table-5.11.11/restart.grade-3
    - t-cec-137-2017#table-13/poor-restart.grade-3

restart-count:
  name: 二、三级焊缝接头不良的处数 | Number of poor restarts in grade 2 and 3 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/restart-count.grade-2
    - t-cscs-016-2021#table-8.8.10-1/restart-count.grade-3
    - db13-t-2474-2017#table-4/poor-restart-count
    - gy-65-2010#table-18/restart-count
    - gy-5077-2007#table-5.11.11/restart-count
    - t-cec-137-2017#table-13/poor-restart-count.grade-2

restart-count-grade-1:
  name: 一级焊缝接头不良的处数 | Number of poor restarts in grade 1 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/restart-count.grade-1
    - t-cscs-016-2021#table-8.8.11-1/restart-count.grade-1
    - t-cec-137-2017#table-13/poor-restart-count.grade-1

arc-strike:
  name: 一、二级焊缝的电弧擦伤 | Arc strikes at grade 1 and 2 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/arc-strike.grade-1
    - t-cscs-016-2021#table-8.8.10-1/arc-strike.grade-2
    - t-cscs-016-2021#table-8.8.11-1/arc-strike.grade-1
    - t-cscs-016-2021#table-8.8.11-1/arc-strike.grade-2
    - gy-65-2010#4.11.7/crater-crack
    - gy-65-2010#table-18/arc-strike.grade-2
    - gy-5077-2007#5.11.7/crater-crack
    - gy-5077-2007#table-5.11.11/arc-strike.grade-2

arc-strike-grinding:
  name: 只需修磨的电弧擦伤深度 | Arc strike depth that needs only grinding
  limits:
    - db32-t-4761-2024#table-B.1/arc-strike.depth
    - db32-t-5154-2025#B.1/arc-strike-depth

crater-grade-2:
  name: 二级焊缝的弧坑裂纹 | Crater cracks in grade 2 welds
  limits:
    - gy-65-2010#table-18/crater-crack.grade-2
    - gy-5077-2007#table-5.11.11/crater-crack.grade-2

crater-grade-3:
  name: 三级焊缝的弧坑裂纹长度 | Crater crack length in grade 3 welds
  limits:
    - db13-t-2474-2017#table-4/crater-crack.grade-3
    - gy-65-2010#table-18/crater-crack.grade-3
    - gy-5077-2007#table-5.11.11/crater-crack.grade-3

overlap:
  name: 焊瘤 | Weld overlap and lumps
  limits:
    - t-cscs-aess-draft#table-7.3.2/overlap.level-1
    - t-cscs-aess-draft#table-7.3.2/overlap.level-2
    - t-cscs-aess-draft#table-7.3.2/overlap.level-3
    - t-cscs-aess-draft#table-7.3.2/overlap.level-4
    - mt-t-587-2011#table-10/overlap
    - hull-accuracy#5.0.11/lump

fusion:
  name: 外观检查的未熔合 | Visible lack of fusion
  limits:
    - t-cscs-016-2021#8.8.11/barred
    - mt-t-587-2011#table-10/lack-of-fusion

undersize-length:
  name: 焊脚局部偏小处的总长 | Total length of locally undersized fillet leg
  limits:
    - t-cscs-016-2021#8.8.10/local-undersize-length
    - gy-65-2010#table-20/undersize-length
    - gy-5077-2007#table-5.11.13/undersize-length

ut-butt-1:
  name: 超声检测：一级对接焊缝的单个缺陷长度（桥梁、疲劳） | Ultrasonic single flaw length, grade 1 butt welds (bridges, fatigue)
  limits:
    - t-cscs-016-2021#table-8.8.11-5/butt-1.single
    - db32-t-947-2006#table-13/butt-1
    - db32-t-4761-2024#table-E.2/butt-1.single
    - db32-t-5154-2025#table-E.2/butt-1.single

ut-butt-2:
  name: 超声检测：二级对接焊缝的单个缺陷长度（桥梁、疲劳） | Ultrasonic single flaw length, grade 2 butt welds (bridges, fatigue)
  limits:
    - t-cscs-016-2021#table-8.8.11-5/butt-2.single
    - db32-t-947-2006#table-13/butt-2
    - db32-t-4761-2024#table-E.2/butt-2.single
    - db32-t-5154-2025#table-E.2/butt-2.single

ut-butt-1-summed:
  name: 超声检测：一级对接焊缝的累计缺陷长度（桥梁、疲劳） | Ultrasonic summed flaw length, grade 1 butt welds (bridges, fatigue)
  limits:
    - t-cscs-016-2021#table-8.8.11-5/butt-1.summed
    - db32-t-4761-2024#table-E.2/butt-1.summed
    - db32-t-5154-2025#table-E.2/butt-1.cumulative

ut-butt-2-summed:
  name: 超声检测：二级对接焊缝的累计缺陷长度（桥梁、疲劳） | Ultrasonic summed flaw length, grade 2 butt welds (bridges, fatigue)
  limits:
    - t-cscs-016-2021#table-8.8.11-5/butt-2.summed
    - db32-t-4761-2024#table-E.2/butt-2.summed
    - db32-t-5154-2025#table-E.2/butt-2.cumulative

ut-penetrated:
  name: 超声检测：全熔透角焊缝的单个缺陷长度（桥梁、疲劳） | Ultrasonic single flaw length, full-penetration T and corner welds (bridges, fatigue)
  limits:
    - t-cscs-016-2021#table-8.8.11-5/combined-1.single
    - db32-t-947-2006#table-13/penetrated-1
    - db32-t-4761-2024#table-E.2/full-penetration.single
    - db32-t-5154-2025#table-E.2/full-fillet.single

ut-fillet-2:
  name: 超声检测：二级角焊缝的单个缺陷长度（桥梁、疲劳） | Ultrasonic single flaw length, grade 2 fillet welds (bridges, fatigue)
  limits:
    - t-cscs-016-2021#table-8.8.11-5/fillet-2.single
    - db32-t-947-2006#table-13/fillet-2
    - db32-t-4761-2024#table-E.2/fillet-2.single
    - db32-t-5154-2025#table-E.2/fillet-2.single

rt-planar:
  name: 射线检测：裂纹、未熔合、未焊透 | Radiographic cracks, lack of fusion and incomplete penetration
  limits:
    - db32-t-4761-2024#F.2/planar
    - db32-t-5154-2025#F.2/planar
    - db13-t-2474-2017#table-6/crack.grade-1
    - db13-t-2474-2017#table-6/crack.grade-2
    - db13-t-2474-2017#table-6/lack-of-fusion.grade-1
    - db13-t-2474-2017#table-6/lack-of-fusion.grade-2
    - db13-t-2474-2017#table-6/incomplete-penetration.grade-1
    - db13-t-2474-2017#table-6/incomplete-penetration.grade-2

rt-points:
  name: 射线检测：圆形缺陷点数（桥梁、一级焊缝） | Radiographic rounded flaw score (bridges, grade 1 welds)
  limits:
    - db32-t-4761-2024#table-F.4/points
    - db32-t-5154-2025#table-F.4/points
    - db13-t-2474-2017#table-6/rounded.grade-1

rt-linear:
  name: 射线检测：单个条形缺陷长度（桥梁、一级焊缝） | Radiographic single elongated flaw (bridges, grade 1 welds)
  limits:
    - db32-t-4761-2024#table-F.5/single
    - db32-t-5154-2025#table-F.5/single
    - db13-t-2474-2017#table-6/slag-single.grade-1

rt-linear-total:
  name: 射线检测：12t 内条形缺陷总长 | Radiographic total of elongated flaws within 12t
  limits:
    - db32-t-4761-2024#table-F.5/summed
    - db32-t-5154-2025#table-F.5/total
    - db13-t-2474-2017#table-6/slag-total.grade-1

rt-rounded-size:
  name: 射线检测：圆形缺陷长径 | Radiographic rounded flaw size
  limits:
    - db32-t-4761-2024#F.4.1/long-axis
    - db32-t-5154-2025#F.4.1/size

rt-unscored:
  name: 射线检测：不计点的圆形缺陷个数 | Radiographic number of unscored rounded flaws
  limits:
    - db32-t-4761-2024#F.4.1/unscored
    - db32-t-5154-2025#F.4.1/unscored

stud:
  name: 栓钉焊的气孔、夹渣、裂纹 | Pores, slag and cracks in stud welds
  limits:
    - t-cscs-016-2021#table-8.8.8-1/imperfections
    - highway-bridges-2025#table-24/defects

stud-undercut:
  name: 栓钉焊的咬边长度 | Undercut length in stud welds
  limits:
    - t-cscs-016-2021#table-8.8.8-1/undercut-length
    - highway-bridges-2025#table-24/undercut-length
    - db32-t-5154-2025#8.9.3/undercut-length

tack:
  name: 定位焊缝的裂纹、夹渣、焊瘤 | Cracks, slag and overlap in tack welds
  limits:
    - highway-bridges-2025#6.4.4/defects
    - db32-t-947-2006#8.2.2/defects
