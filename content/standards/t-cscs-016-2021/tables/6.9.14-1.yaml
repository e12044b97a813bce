title: 钢箱梁板单元组装尺寸允许偏差 | Permitted deviations in the fit-up of steel box girder panels
clause: 6.9.14
stage: fit-up
unit: mm
rows:
  - key: u-rib-gap
    item: U 形肋组装间隙 Δ | Fit-up gap Δ of a U-rib
    characteristic: root-gap
    limit: ≤ 0.5
    also:
      - key: local
        when: 局部 | Locally
        limit: ≤ 1.0
  - key: flat-rib-gap
    item: 板肋组装间隙 Δ | Fit-up gap Δ of a flat rib
    characteristic: root-gap
    limit: ≤ 1.0
  - key: flat-rib-squareness
    item: 板肋垂直度 f | Squareness f of a flat rib
    characteristic: squareness
    limit: ≤ 1.0
  - key: u-rib-spacing-ends
    group: 顶板、底板：U 形肋到纵基线的距离及肋间距 S1 | Deck and bottom plates, U-rib distance from the long datum and spacing S1
    item: 端部及横隔板处 | At the ends and at diaphragms
    characteristic: position
    limit: ±1.0
  - key: u-rib-spacing-other
    group: 顶板、底板：U 形肋到纵基线的距离及肋间距 S1 | Deck and bottom plates, U-rib distance from the long datum and spacing S1
    item: 其余部位 | Elsewhere
    characteristic: position
    limit: ±2.0
  - key: connector-spacing-butt
    group: 顶板、底板：横隔板接板间距 S2 | Deck and bottom plates, spacing S2 of diaphragm connecting plates
    item: 上下对接形式 | Upper and lower parts butted
    characteristic: position
    limit: ±1.0
  - key: connector-spacing-other
    group: 顶板、底板：横隔板接板间距 S2 | Deck and bottom plates, spacing S2 of diaphragm connecting plates
    item: 其余形式 | Other forms
    characteristic: position
    limit: ±2.0
  - key: deck-gap
    item: 横隔板、横梁、横肋与桥面板的组装间隙 Δ | Gap Δ from a diaphragm, cross beam or cross rib to the deck
    characteristic: root-gap
    limit: ≤ 2.0
  - key: diaphragm-rib-gap
    item: 横隔板与 U 形肋的组装间隙 Δ | Gap Δ between a diaphragm and a U-rib
    characteristic: root-gap
    limit: ≤ 2.0
  - key: stiffener-spacing-ends
    group: 腹板加劲肋：到纵基线 S1、中心距 S2、到板边 S3 | Web stiffeners, S1 to the long datum, centre spacing S2 and S3 to the web edge
    item: 端部及横隔板处 | At the ends and at diaphragms
    characteristic: position
    limit: ±1.0
  - key: stiffener-spacing-other
    group: 腹板加劲肋：到纵基线 S1、中心距 S2、到板边 S3 | Web stiffeners, S1 to the long datum, centre spacing S2 and S3 to the web edge
    item: 其余部位 | Elsewhere
    characteristic: position
    limit: ±2.0
