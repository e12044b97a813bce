carbon:
  name: 碳素结构钢热加工的终止温度 | Finishing temperature for hot forming carbon steel
  limits:
    - t-cscs-016-2021#6.6.2/finish-carbon
    - db13-t-2474-2017#5.3.3/finish
    - gy-65-2010#4.4.2/finish-carbon
    - gy-5077-2007#5.4.2/finish-carbon
    - sh-3086-1998#2.3.5/finish-carbon

low-alloy:
  name: 低合金结构钢热加工的终止温度 | Finishing temperature for hot forming low-alloy steel
  limits:
    - t-cscs-016-2021#6.6.2/finish-low-alloy
    - gy-65-2010#4.4.2/finish-low-alloy
    - gy-5077-2007#5.4.2/finish-low-alloy
    - sh-3086-1998#2.3.5/finish-low-alloy
