title: 常用结构钢的推荐焊材 | Recommended consumables for common structural steels
clause: 8.5.8
heading: 母材（GB/T 700、GB/T 1591） | Parent metal (GB/T 700, GB/T 1591)
columns:
  - { key: tube, label: '母材（GB/T 8162、GB/T 13793） | Parent metal (GB/T 8162, GB/T 13793)' }
  - { key: building, label: 母材（GB/T 19879） | Parent metal (GB/T 19879) }
  - { key: bridge, label: 母材（GB/T 714） | Parent metal (GB/T 714) }
  - { key: weathering, label: 母材（GB/T 4171，注 a） | Parent metal (GB/T 4171; note a) }
  - { key: cast, label: 母材（GB/T 7659） | Parent metal (GB/T 7659) }
  - { key: smaw, label: 焊条电弧焊 SMAW | Shielded metal arc (SMAW) }
  - { key: gmaw, label: 气体保护焊，实心焊丝 GMAW | Solid-wire gas-shielded (GMAW) }
  - { key: fcaw, label: 气体保护焊，药芯焊丝 FCAW | Flux-cored gas-shielded (FCAW) }
  - { key: saw, label: 埋弧焊 SAW | Submerged arc (SAW) }
  - { key: esw-guide, label: 熔嘴电渣焊 | Consumable-guide electroslag }
  - { key: esw-wire, label: 丝极电渣焊 | Wire-electrode electroslag }
rows:
  - key: q215
    item: Q215
    cells:
      tube: —
      building: —
      bridge: —
      weathering: —
      cast: ZG200-400H, ZG230-450H
      smaw: 'GB/T 5117: E43XX'
      gmaw: 'GB/T 8110: ER49-X'
      fcaw: 'GB/T 10045: T43XX-XXX-X'
      saw: 'GB/T 5293: S43X(S)XX-X'
      esw-guide: —
      esw-wire: —
  - key: q235-q275
    item: Q235, Q275
    cells:
      tube: —
      building: Q235GJ
      bridge: —
      weathering: Q235NH, Q265GNH, Q295NH, Q295GNH
      cast: ZG270-480H
      smaw: 'GB/T 5117: E43XX, E50XX; GB/T 5118: E50XX'
      gmaw: 'GB/T 8110: ER49-X, G49XXC1XX'
      fcaw: 'GB/T 10045: T43XX-XXX-X, T49XX-XXX-X; GB/T 17493: T49X-XX-XX'
      saw: 'GB/T 5293: S43X(S)XX-X'
      esw-guide: 'GB/T 5293: SU08A, SU26'
      esw-wire: 'GB/T 5293: SU08A, SU26'
  - key: q355-q390
    item: Q355, Q390
    cells:
      tube: Q345
      building: Q345GJ, Q390GJ
      bridge: Q345q, Q370q, Q345qNH, Q370qNH
      weathering: Q310GNH, Q355NH, Q355GNH
      cast: —
      smaw: 'GB/T 5117: E50XX; GB/T 5118: E50XX, E55XX (b)'
      gmaw: 'GB/T 8110: G49XXC1XX, G55XXC1XX'
      fcaw: 'GB/T 10045: T49XX-XXX-X; GB/T 17493: T49X-XX-XX'
      saw: 'GB/T 5293: S49X(S)XX-X; GB/T 12470: S49XX-X'
      esw-guide: 'GB/T 5293: SU26 (c), SU34, SUM3'
      esw-wire: 'GB/T 5293: SU34, SU44, SUM3'
  - key: q420
    item: Q420
    cells:
      tube: —
      building: Q420GJ
      bridge: Q420q, Q420qNH
      weathering: Q415NH
      cast: —
      smaw: 'GB/T 5117: E50XX, E55XX, E57XX; GB/T 5118: E52XX, E55XX'
      gmaw: 'GB/T 8110: G55XXC1XX'
      fcaw: 'GB/T 10045: T55XX-XXX-X, T57XX-XXX-X; GB/T 17493: T55X-XX-XX'
      saw: 'GB/T 5293: S55X(S)XX-X, S57X(S)XX-X; GB/T 12470: S55XX-X'
      esw-guide: —
      esw-wire: —
  - key: q460
    item: Q460
    cells:
      tube: —
      building: Q460GJ
      bridge: Q460q, Q500q, Q460qNH, Q500qNH
      weathering: Q460NH
      cast: —
      smaw: 'GB/T 5117: E55XX, E57XX; GB/T 5118: E55XX, E62XX'
      gmaw: 'GB/T 8110: G55XXC1XX'
      fcaw: 'GB/T 10045: T57XX-XXX-X; GB/T 17493: T57X-XX-XX, T62X-XX-XX'
      saw: 'GB/T 5293: S57X(S)XX-X; GB/T 12470: S62XX-X'
      esw-guide: —
      esw-wire: —
notes:
  - 母材有冲击要求的，熔敷金属冲击功不应比母材的规定值或设计要求低。 | Where the parent metal has an impact requirement, the impact energy of the deposited metal shall be no lower than that specified for the parent metal or required by the design.
  - 母材厚 25 mm 及以上，焊材宜用低氢型。 | Low-hydrogen consumables should be used on parent metal 25 mm thick or more.
  - X 的含义见各焊材标准。 | X stands for what the consumable's own standard specifies.
  - 电渣焊用氟碱性焊剂，其 S、P 宜在 0.025% 以下。 | Electroslag welding uses fluoride-basic flux, whose S and P should be kept under 0.025%.
  - 注 a：焊耐候钢，焊材的力学性能和耐候性都应与母材相配。 | (a) Consumables for weathering steel shall match its weather resistance as well as its mechanical properties.
  - 注 b：只用于 Q345q（厚度至多 35 mm）和 Q370q（厚度至多 16 mm）。 | (b) Only for Q345q up to 35 mm thick and Q370q up to 16 mm thick.
  - 注 c：Si 含量可酌情提高。 | (c) The Si content may be raised somewhat.
errata:
  - kind: lost
    what: 所据文本把母材和焊材分成了几块，各有 5 行，焊材旁没有牌号。 | In this copy the parent metals and the consumables stand in separate blocks, 5 rows of each, with no grade beside the consumables.
    reading: 此处按先后顺序逐行对应。 | The rows are paired here in their order.
  - kind: lost
    cells: [q235-q275.esw-wire]
    what: 所据文本中，Q235、Q275 一行的电渣焊只有一格内容。 | In this copy the row for Q235 and Q275 has only one entry for electroslag welding.
    reading: 按熔嘴、丝极两栏合并理解。 | It is read as spanning both electroslag columns.
