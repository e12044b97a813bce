title: 钢构件外形尺寸主控项目的允许偏差 | Permitted deviations of key dimensions of members
clause: 13.2.3
stage: member
unit: mm
variables:
  l: 构件（杆件）长度 | Member length | length
  h: 单层墙的垂直高度 | Height of one storey of wall | height
rows:
  - { key: seat-to-hole, item: '单层柱、梁、桁架的受力支托（支承面）到第一个安装孔 | Load-bearing seat to first erection hole of a single-storey column, beam or truss', characteristic: edge-distance, limit: ±1.0, method: 钢尺 | Steel tape }
  - { key: milled-end-to-hole, item: 多节柱的铣平端面到第一个安装孔 | Milled end to first erection hole of a multi-tier column, characteristic: edge-distance, limit: ±1.0, method: 钢尺 | Steel tape }
  - { key: outermost-holes, item: 实腹梁两端最外侧安装孔之间 | Between the outermost erection holes of a solid-web beam, characteristic: hole-spacing, limit: ±3.0, method: 钢尺 | Steel tape }
  - { key: section-at-joint, item: 构件连接处的截面尺寸 | Section size at a connection, characteristic: section-height, limit: ±3.0, method: 钢尺 | Steel tape }
  - { key: web-offset, item: 柱、梁连接处腹板中心线的偏移 | Web offset at column and beam connections, characteristic: web-offset, limit: ≤ 2.0, method: 钢尺 | Steel tape }
  - { key: bow, item: 受压构件（杆件）的弯曲矢高 | Bow of a compression member, characteristic: straightness, limit: '≤ min(l/1000, 10.0)', method: 钢尺 | Steel tape }
  - { key: wall-size, group: 钢板剪力墙 | Steel plate shear walls, item: 高度、宽度 | Height and width, characteristic: length, limit: ±4.0, method: 钢尺 | Steel tape }
  - { key: wall-diagonal, group: 钢板剪力墙 | Steel plate shear walls, item: 平面内的对角线 | Diagonal in the plane of the wall, characteristic: other-size, limit: ±4.0, method: 钢尺 | Steel tape }
  - { key: wall-outermost-holes, group: 钢板剪力墙 | Steel plate shear walls, item: 纵、横向最外侧安装孔之间 | Between the outermost erection holes in each direction, characteristic: hole-spacing, limit: ±3.0, method: 钢尺 | Steel tape }
  - { key: wall-section, group: 钢板剪力墙 | Steel plate shear walls, item: 连接处的截面尺寸 | Section size at a connection, characteristic: section-height, limit: ±3.0, method: 钢尺 | Steel tape }
  - { key: wall-flatness-bolted, group: 钢板剪力墙 | Steel plate shear walls, item: 连接处的平面度差（螺栓连接） | Flatness difference at a bolted connection, characteristic: flatness, limit: ±1.0, method: 钢尺 | Steel tape }
  - { key: wall-flatness-other, group: 钢板剪力墙 | Steel plate shear walls, item: 连接处的平面度差（其他连接） | Flatness difference at other connections, characteristic: flatness, limit: ±3.0, method: 钢尺 | Steel tape }
  - { key: wall-bow, group: 钢板剪力墙 | Steel plate shear walls, item: 弯曲矢高（受压） | Bow (in compression), characteristic: straightness, limit: '≤ min(h/1000, 10.0)', method: 拉线和钢尺 | String line and steel tape }
