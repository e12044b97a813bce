height:
  name: 定位焊缝的最大厚度 | Greatest tack weld thickness
  limits:
    - t-cscs-016-2021#8.6.7/thickness-max
    - db13-t-2474-2017#5.4.3/height
    - t-cec-137-2017#7.4.3.1/height

end-distance:
  name: 定位焊缝到焊缝端部的距离 | Distance from tack weld to weld end
  limits:
    - highway-bridges-2025#6.4.4/end-distance
    - db32-t-947-2006#8.2.1/end-distance
    - db32-t-4761-2024#9.2.2/end-distance
    - db32-t-5154-2025#8.2.1/from-end

spacing:
  name: 定位焊间距 | Tack weld spacing
  limits:
    - db13-t-2474-2017#5.4.3/spacing
    - t-cec-137-2017#7.4.3.1/spacing
