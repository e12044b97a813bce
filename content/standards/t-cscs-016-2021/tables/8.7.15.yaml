title: 窄间隙焊可选用的坡口尺寸 | Groove sizes that may be used for narrow-gap welding
clause: 8.7.15
stage: fit-up
unit: mm
columns:
  - { key: v-saw, label: V 形坡口，埋弧焊 | V-groove (submerged arc) }
  - { key: v-gas, label: V 形坡口，气保焊 | V-groove (gas-shielded) }
  - { key: u-gas, label: U 形坡口，气保焊 | U-groove (gas-shielded) }
rows:
  - key: thickness
    item: 板厚 t (mm) | Plate thickness t (mm)
    cells: { v-saw: 40 ~ 300, v-gas: 40 ~ 300, u-gas: 40 ~ 300 }
  - key: angle
    item: 坡口角度 α | Groove angle α
    characteristic: angle
    unit: °
    limits: { v-saw: 0 ~ 2, v-gas: 0 ~ 1, u-gas: 0 ~ 1 }
  - key: root-gap
    item: 根部间隙 C (mm) | Root gap C (mm)
    characteristic: other-size
    limits: { v-saw: 18 ~ 22 }
    cells: { v-gas: 9, u-gas: — }
  - key: root-radius
    item: 根部 U 形半径 R (mm) | Root radius of the U, R (mm)
    cells: { v-saw: —, v-gas: —, u-gas: 4.5 }
  - key: root-face
    item: 钝边 b (mm) | Root face b (mm)
    characteristic: other-size
    limits: { u-gas: 1 ~ 2 }
    cells: { v-saw: —, v-gas: — }
