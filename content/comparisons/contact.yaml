bearing:
  name: 顶紧面贴合面积（预拼装） | Contact area of bearing faces at trial assembly
  limits:
    - t-cscs-016-2021#10.4.2/contact
    - db32-t-4761-2024#13.2.9/contact

bolted:
  name: 螺栓端板、法兰的贴合率（安装） | Contact of bolted end plates and flanges at erection
  limits:
    - t-cscs-aess-draft#5.4.6/contact
    - gy-5077-2007#10.4.5/contact
