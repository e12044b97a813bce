title: 支架结构件拼装间隙 | Fit-up gaps in structural parts
clause: 4.2.4.4.2
stage: fit-up
unit: mm
variables:
  L: 焊缝长度 | Weld length | length
rows:
  - key: cover-gap
    group: 带坡口的盖板 | Bevelled cover plates
    item: 拼装间隙 | Gap
    characteristic: root-gap
    limit: ≤ 3
  - key: cover-local-gap
    group: 带坡口的盖板 | Bevelled cover plates
    item: 局部间隙 | Local gap
    characteristic: root-gap
    note: 累计长度另有限制 | Its summed length is limited too
    limit: ≤ 4
  - key: cover-local-length
    group: 带坡口的盖板 | Bevelled cover plates
    item: 局部间隙累计长度 | Summed length of local gaps
    characteristic: other-size
    limit:
      L ≤ 1500: ≤ 10% L
      L > 1500: ≤ 12% L
  - key: web-gap
    group: 主筋板、顶板（底板）、筋板等 | Main webs, top or bottom plates, ribs and the like
    item: 拼装间隙 | Gap
    characteristic: root-gap
    limit: ≤ 2
  - key: web-local-gap
    group: 主筋板、顶板（底板）、筋板等 | Main webs, top or bottom plates, ribs and the like
    item: 局部间隙 | Local gap
    characteristic: root-gap
    note: 累计长度另有限制 | Its summed length is limited too
    limit: ≤ 3
  - key: web-local-length
    group: 主筋板、顶板（底板）、筋板等 | Main webs, top or bottom plates, ribs and the like
    item: 局部间隙累计长度 | Summed length of local gaps
    characteristic: other-size
    limit:
      L ≤ 1500: ≤ 10% L
      L > 1500: ≤ 12% L
