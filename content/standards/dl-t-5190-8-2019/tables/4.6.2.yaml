title: 材料热加工成形表面温度 | Surface temperature in hot forming
clause: 4.6.2
stage: part
unit: °C
rows:
  - key: carbon
    item: 碳钢 | Carbon steel
    characteristic: forming-temperature
    limit: 760 ~ 1100
  - key: chrome-moly
    item: 铬钼合金 | Chromium-molybdenum alloy
    characteristic: forming-temperature
    limit: 840 ~ 1100
  - key: austenitic
    item: 奥氏体不锈钢 | Austenitic stainless steel
    characteristic: forming-temperature
    limit: 760 ~ 1150
