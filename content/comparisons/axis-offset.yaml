truss-node:
  name: 组装时桁架杆件的轴线交点 | Meeting point of truss member axes at fit-up
  limits:
    - t-cscs-016-2021#6.9.7/axis-offset
    - db13-t-2474-2017#5.4.2/work-point

girder-centreline:
  name: 预拼装梁段、桥面板块的中心线 | Centreline of a girder segment or deck block in trial assembly
  limits:
    - highway-bridges-2025#table-30/centreline
    - db32-t-947-2006#table-16/centreline
    - db32-t-4761-2024#table-17/centreline

unit-node:
  name: 网架小拼单元的节点中心 | Node centre of a small space frame unit
  limits:
    - t-cscs-016-2021#table-6.9.8/node-offset
    - t-cscs-aess-draft#table-7.8.2-1/node-offset.level-1
    - t-cscs-aess-draft#table-7.8.2-1/node-offset.level-2-4

unit-member:
  name: 网架小拼单元，杆件中心对节点中心 | Member to node centre in a small space frame unit
  limits:
    - t-cscs-016-2021#table-6.9.8/member-offset
    - t-cscs-aess-draft#table-7.8.2-1/member-offset.level-1
    - t-cscs-aess-draft#table-7.8.2-1/member-offset.level-2-4

unit-truss:
  name: 小拼单元平面桁架节点处的杆件轴线 | Member axes at a node of a small plane truss unit
  limits:
    - t-cscs-016-2021#table-6.9.8/truss-offset
    - t-cscs-aess-draft#table-7.8.2-1/truss-offset.level-1
    - t-cscs-aess-draft#table-7.8.2-1/truss-offset.level-2-4

mast-bracing:
  name: 桅杆的横杆和斜杆 | Horizontals and diagonals of a mast
  limits:
    - gy-65-2010#table-21/bracing-offset
    - gy-5077-2007#table-5.12.1/bracing-offset
