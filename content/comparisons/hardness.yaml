cut:
  name: 切割面，按屈服强度分档 | Cut face, banded by yield strength
  limits:
    - t-cscs-016-2021#6.4.5/hardness
    - highway-bridges-2025#6.2.3/cut-hardness

cut-below-420:
  name: 切割面，低于 Q420 的钢 | Cut face, steel below Q420
  limits:
    - db32-t-4761-2024#7.1.2/hardness-other
    - db32-t-5154-2025#6.1.4/other

cut-420-up:
  name: 切割面，Q420 及以上的钢 | Cut face, Q420 steel and above
  limits:
    - db32-t-4761-2024#7.1.2/hardness-q420q
    - db32-t-5154-2025#6.1.4/q420-up

welded-joint:
  name: 工艺评定的焊接接头 | Welded joint in a procedure test
  limits:
    - db32-t-947-2006#A.3.6/hardness
    - db32-t-4761-2024#table-C.5/hardness
