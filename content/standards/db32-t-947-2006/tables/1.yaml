title: 零件尺寸允许偏差 | Permitted deviations of part size
clause: 6.1.1
stage: part
unit: mm
columns:
  - {key: length, label: 长度 | Length}
  - {key: width, label: 宽度 | Width}
rows:
  - key: plates
    item: 顶板、底板、腹板 | Deck, bottom and web plates
    characteristic: cut-size
    limits:
      length: ±2.0
      width: ±2.0
    note: 长度留有二次切头量的，正偏差可放宽 | The plus deviation may be relaxed where length is left for a second cut
  - key: anchor-box
    item: 锚箱板件 | Anchor box plates
    characteristic: cut-size
    limits:
      length: ±2.0
      width: ±2.0
  - key: transverse-whole
    group: 横隔板 | Transverse diaphragm
    item: 整体 | In one piece
    characteristic: cut-size
    limits:
      length: ±1.0
      width: ±1.0
  - key: transverse-divided
    group: 横隔板 | Transverse diaphragm
    item: 分块 | In several pieces
    characteristic: cut-size
    limits:
      length: ±2.0
      width: ±2.0
    note: 指搭接的边块 | Lapped side pieces
  - key: longitudinal-plate
    group: 纵隔板 | Longitudinal diaphragm
    item: 板件 | Plate
    characteristic: cut-size
    limits:
      length: ±2.0
      width: ±1.0
  - key: longitudinal-tube
    group: 纵隔板 | Longitudinal diaphragm
    item: 钢管 | Tube
    characteristic: cut-size
    limits:
      length: ±3.0
      width: not-given
  - key: stub-lapped
    group: 横、纵隔板接板 | Diaphragm connecting plates
    item: 与隔板搭接 | Lapped to the diaphragm
    characteristic: cut-size
    limits:
      length: ±2.0
      width: ±2.0
  - key: stub-butted
    group: 横、纵隔板接板 | Diaphragm connecting plates
    item: 与隔板对接 | Butted to the diaphragm
    characteristic: cut-size
    limits:
      length: ±2.0
      width: ±1.0
  - key: fairing
    item: 风嘴板件 | Fairing plates
    characteristic: cut-size
    limits:
      length: ±2.0
      width: ±2.0
    note: 长度留有二次切头量的，正偏差可放宽 | The plus deviation may be relaxed where length is left for a second cut
  - key: buckle-flange
    group: 中央扣杆件 | Central buckle members
    item: 翼板 | Flange
    characteristic: cut-size
    limits:
      length: ±2.0
      width: ±2.0
    note: 长度留有二次切头量的，正偏差可放宽 | The plus deviation may be relaxed where length is left for a second cut
  - key: buckle-web
    group: 中央扣杆件 | Central buckle members
    item: 腹板 | Web
    characteristic: cut-size
    limits:
      length: ±2.0
      width: ±1.0
    note: 宽度应按翼板厚度配刨 | The width shall be planed to suit the flange thickness
  - key: other-plates
    item: 其他板件 | Other plates
    characteristic: cut-size
    limits:
      length: ±2.0
      width: ±2.0
  - key: u-rib
    item: U 形肋 | U-ribs
    characteristic: cut-size
    limits:
      length: ±2.0
      width: ±3.0
  - key: bulb-flat
    item: 球扁钢 | Bulb flats
    characteristic: cut-size
    limits:
      length: ±2.0
      width: not-given
  - key: anchor-tube
    item: 锚管 | Anchor tubes
    characteristic: cut-size
    limits:
      length: ±3.0
      width: not-given
  - key: rail-i
    group: 检查车轨道 | Inspection gantry rails
    item: 工字钢 | I section
    characteristic: cut-size
    limits:
      length: ±2.0
      width: not-given
  - key: rail-square
    group: 检查车轨道 | Inspection gantry rails
    item: 方钢 | Square bar
    characteristic: cut-size
    limits:
      length: ±1.0
      width: ±1.0
  - key: other-sections
    group: 其他型钢 | Other sections
    item: 尺寸 | Size
    characteristic: cut-size
    limits:
      length: ±3.0
      width: not-given
  - key: section-end
    group: 其他型钢 | Other sections
    item: 端面垂直度 | End squareness
    characteristic: end-squareness
    limit: ≤ 2.0
