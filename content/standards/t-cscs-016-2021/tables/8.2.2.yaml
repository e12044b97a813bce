title: 常用焊接方法及代号 | Common welding processes and their codes
clause: 8.2.2
heading: 焊接方法 | Process
columns:
  - { key: code, label: 代号 | Code }
  - { key: letters, label: 字母代号 | Abbreviation }
rows:
  - { key: smaw, item: 焊条电弧焊 | Shielded metal arc welding, cells: { code: 1, letters: SMAW } }
  - { key: gmaw-co2, item: CO₂ 气体保护焊（半自动，实心焊丝） | Semi-automatic solid-wire CO₂ welding, cells: { code: 2-1, letters: GMAW-CO₂ } }
  - { key: gmaw-mg, item: 混合气体保护焊（半自动，实心焊丝） | Semi-automatic solid-wire mixed-gas welding, cells: { code: 2-2, letters: GMAW-MG } }
  - { key: fcaw-g, item: 气体保护焊（半自动，药芯焊丝） | Semi-automatic gas-shielded flux-cored welding, cells: { code: 3-1, letters: FCAW-G } }
  - { key: fcaw-ss, item: 自保护药芯焊丝电弧焊（半自动） | Semi-automatic self-shielded flux-cored welding, cells: { code: 3-2, letters: FCAW-SS } }
  - { key: gtaw, item: 非熔化极气体保护焊 | Gas-shielded welding with a non-consumable electrode, cells: { code: 4, letters: GTAW } }
  - { key: saw-s, item: 埋弧焊（单丝） | Single-wire submerged arc welding, cells: { code: 5-1, letters: SAW-S } }
  - { key: saw-m, item: 埋弧焊（多丝） | Multi-wire submerged arc welding, cells: { code: 5-2, letters: SAW-M } }
  - { key: saw-md, item: 埋弧焊（单电双细丝） | Twin fine-wire submerged arc welding on one power source, cells: { code: 5-3, letters: SAW-MD } }
  - { key: saw-ng, item: 埋弧焊（窄间隙） | Narrow-gap submerged arc welding, cells: { code: 5-4, letters: SAW-NG } }
  - { key: esw-n, item: 熔嘴电渣焊 | Consumable-guide electroslag welding, cells: { code: 6-1, letters: ESW-N } }
  - { key: esw-w, item: 丝极电渣焊 | Wire-electrode electroslag welding, cells: { code: 6-2, letters: ESW-W } }
  - { key: esw-p, item: 板极电渣焊 | Plate-electrode electroslag welding, cells: { code: 6-3, letters: ESW-P } }
  - { key: egw-s, item: 气电立焊（单丝） | Single-wire electrogas welding, cells: { code: 7-1, letters: EGW-S } }
  - { key: egw-m, item: 气电立焊（多丝） | Multi-wire electrogas welding, cells: { code: 7-2, letters: EGW-M } }
  - { key: gmaw-co2a, item: CO₂ 气体保护焊（自动，实心焊丝） | Automatic solid-wire CO₂ welding, cells: { code: 8-1, letters: GMAW-CO₂A } }
  - { key: gmaw-ma, item: 混合气体保护焊（自动，实心焊丝） | Automatic solid-wire mixed-gas welding, cells: { code: 8-2, letters: GMAW-MA } }
  - { key: gmaw-ng, item: 气体保护焊（自动，窄间隙） | Automatic narrow-gap gas-shielded welding, cells: { code: 8-3, letters: GMAW-NG } }
  - { key: fcaw-ga, item: 气体保护焊（自动，药芯焊丝） | Automatic gas-shielded flux-cored welding, cells: { code: 8-4, letters: FCAW-GA } }
  - { key: fcaw-sa, item: 自保护药芯焊丝电弧焊（自动） | Automatic self-shielded flux-cored welding, cells: { code: 8-5, letters: FCAW-SA } }
  - { key: sw, item: 非穿透栓钉焊 | Direct stud welding, cells: { code: 9-1, letters: SW } }
  - { key: sw-p, item: 穿透栓钉焊 | Through-deck stud welding, cells: { code: 9-2, letters: SW-P } }
  - { key: rw-gmaw, item: 机器人气体保护焊（实心焊丝） | Robot solid-wire gas-shielded welding, cells: { code: 10-1, letters: RW-GMAW } }
  - { key: rw-fcaw, item: 机器人气体保护焊（药芯焊丝） | Robot gas-shielded flux-cored welding, cells: { code: 10-2, letters: RW-FCAW } }
  - { key: rw-saw, item: 机器人埋弧焊 | Robot submerged arc welding, cells: { code: 10-3, letters: RW-SAW } }
