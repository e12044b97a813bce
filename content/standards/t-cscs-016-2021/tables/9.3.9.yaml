title: 接触面间隙的处理 | Treatment of gaps between faying surfaces
clause: 9.3.9
stage: general
unit: mm
rows:
  - key: untreated
    group: Δ < 1.0 mm
    item: 不需处理的接触面间隙 | Gap between faying surfaces that needs no treatment
    characteristic: contact-gap
    limit: < 1.0
  - key: tapered
    group: Δ = 1.0 mm ~ 3.0 mm
    item: 厚板一侧磨出 1:10 缓坡后的间隙 | Gap after the thicker plate is ground to a 1:10 slope
    characteristic: contact-gap
    limit: < 1.0
  - key: packing-thickness
    group: Δ > 3.0 mm
    item: 加垫板，垫板厚度 | Thickness of the packing plate to be added
    characteristic: thickness
    limit: ≥ 3
    note: 垫板的材质、摩擦面处理都应同构件 | Packing shall match the member in steel and in faying surface treatment
  - key: packing-layers
    group: Δ > 3.0 mm
    item: 垫板层数 | Layers of packing
    characteristic: process
    unit: count
    limit: ≤ 3
notes:
  - Δ 是处理前的接触面间隙。示意图在所据文本中缺失。 | Δ is the gap before treatment. The sketches are lost from this copy.
