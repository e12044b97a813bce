title: 焊缝等级分类 | Weld classes
clause: 4.2.5.3.1
heading: 等级 | Class
columns:
  - key: scope
    label: 适用范围 | Welds covered
rows:
  - key: class-1
    item: I 类焊缝 | Class I
    cells:
      scope: 重要受力件上的焊缝：① 主筋接顶板或底板；② 铰接处的立筋接主筋、顶板或底板；③ 盖板四周；④ 千斤顶耳座；⑤ 底座的过桥；⑥ 立柱的下柱窝、上柱帽四周；⑦ 关系到整架外观的外露焊缝；⑧ 别的重要焊缝。 | Welds of important load-bearing components, namely ① main web to top or bottom plate; ② upright ribs at hinges to main webs and to top or bottom plates; ③ around cover plates; ④ ram lugs; ⑤ the base bridge; ⑥ around the lower sockets and upper caps of legs; ⑦ exposed welds that affect the look of the whole support; ⑧ other important welds.
  - key: class-2
    item: II 类焊缝 | Class II
    cells:
      scope: 其他各处的焊缝。 | All other welds.
