shell:
  name: 卷制筒体的周长 | Circumference of a rolled shell
  limits:
    - t-cscs-016-2021#table-6.6.7/circumference
    - grain-oil-weldments#table-12/circumference
