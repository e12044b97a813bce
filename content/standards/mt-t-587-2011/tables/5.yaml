title: 预组件拼装间隙 | Fit-up gaps in sub-assemblies
clause: 4.2.4.4.1
stage: fit-up
unit: mm
variables:
  L: 焊缝长度 | Weld length | length
rows:
  - key: gap
    group: 两贴板板面之间 | Between the faces of doubled plates
    item: 拼装间隙 | Gap
    characteristic: contact-gap
    limit: ≤ 1
  - key: local-gap
    group: 两贴板板面之间 | Between the faces of doubled plates
    item: 局部间隙 | Local gap
    characteristic: contact-gap
    note: 长度不超过焊缝的 8% | Over no more than 8% of the weld
    limit: ≤ 1.5
  - key: local-length
    group: 两贴板板面之间 | Between the faces of doubled plates
    item: 局部间隙的长度 | Length of the local gap
    characteristic: other-size
    limit: ≤ 8% L
