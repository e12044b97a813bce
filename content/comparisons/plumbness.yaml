column:
  name: 安装后的单层柱、框架立柱 | Erected single-storey or frame column
  limits:
    - t-cscs-aess-draft#table-7.7.2/plumb-single-storey.level-1
    - t-cscs-aess-draft#table-7.7.2/plumb-single-storey.level-2-4
    - sh-3086-1998#3.3.5/plumbness

ladder:
  name: 安装后的直梯 | Erected ladder
  limits:
    - t-cscs-aess-draft#table-7.7.6/ladder.level-1
    - t-cscs-aess-draft#table-7.7.6/ladder.level-2-4
    - gy-5077-2007#10.9.3/plumbness
    - sh-3086-1998#3.4.5/plumbness

platform-post:
  name: 安装后的平台支柱 | Erected platform post
  limits:
    - t-cscs-aess-draft#table-7.7.6/post-plumbness.level-1
    - t-cscs-aess-draft#table-7.7.6/post-plumbness.level-2-4
    - sh-3086-1998#3.4.3/plumbness

plate-girder:
  name: 预拼装板梁的主梁倾斜 | Lean of a plate girder in trial assembly
  limits:
    - t-cscs-016-2021#table-10.4.5-1/lean
    - highway-bridges-2025#table-28/tilt
