title: 精密切割边缘表面质量要求 | Surface quality of precision-cut edges
clause: 6.1.5
stage: part
unit: mm
variables:
  t: 钢板厚度 | Plate thickness | thickness
rows:
  - key: roughness
    item: 表面粗糙度 | Surface roughness
    characteristic: roughness
    limit: ≤ 25
    unit: µm
    method: 样块比对，按 GB/T 10610 | Comparison specimens, to GB/T 10610
  - key: gouge
    item: 崩坑 | Gouges
    characteristic: notch
    limit: none
    note: 指非焊接边缘 | On edges that will not be welded
    also:
      - key: welded-depth
        when: 焊接边缘，深度 | Edge to be welded, depth
        limit: ≤ 1.0
      - key: welded-count
        when: 焊接边缘，数量 | Edge to be welded, number
        limit: ≤ 1 per 1000 mm
        unit: count
  - key: top-edge
    item: 塌角的圆角半径 | Radius of top-edge melting
    characteristic: edge-radius
    limit: ≤ 1
  - key: squareness
    item: 切割面垂直度 | Squareness of the cut face
    characteristic: cut-squareness
    limit: ≤ min(0.05 t, 2.0)
notes:
  - 非焊接边缘不准有崩坑；焊接边缘每 1000 mm 可有 1 处，深度以 1.0 mm 为限。 | No gouge is allowed on an edge that will not be welded. An edge to be welded may have 1 in 1000 mm, no deeper than 1.0 mm.
