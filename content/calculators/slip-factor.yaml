t-cscs-016-2021:
  faces: 9.3.5/faces
  specimens: 9.3.5/specimens
  pretension: 9.3.5/pretension
  rules:
    - at: 9.3.5
      says: 不合格时，摩擦面应重新处理并重新检验。 | When a lot fails, the faying surfaces shall be prepared and tested again.
