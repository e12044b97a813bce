chapter: 8
title: 包装和运输 | Packing and transport
clauses:
  - number: 8.0.1
    title: 包装 | Packing
    zh: |
      构件应包装得当。
      容易变形、涂层容易磨坏的地方应加固并包裹。
      应保护好法兰、螺栓和定位孔。
    en: |
      Members shall be suitably packed.
      Places that distort easily, or where the coating wears easily, shall be braced and wrapped.
      Flange plates, bolts and locating holes shall be protected.
  - number: 8.0.2
    title: 到场检查 | Checking on arrival
    zh: |
      构件到了工地应检查；途中造成的变形都要矫正、修复。
    en: |
      Members shall be checked when they reach the site. Any distortion from transport is to be straightened and repaired.
  - number: 8.0.3
    title: 编号和标记 | Numbering and marking
    zh: |
      构件连同防腐层验收完毕，应照原标号给构件编号。
      重大构件上应注出重量和重心位置。
      安装中用作定位点的构件，要加定位标记。
    en: |
      Once acceptance of a member and its coating is finished, it shall be numbered with its original mark.
      Heavy or large members shall show their weight and centre of gravity.
      Members that serve as locating points in erection are to carry locating marks.
  - number: 8.0.4
    title: 出厂文件 | Documents on dispatch
    zh: |
      构件出厂，制造单位应交出产品质量证明书，并附：
      1. 结构施工图和设计修改文件，改动之处应在图上标出；
      2. 处理制造问题的协议文件；
      3. 钢材及其他用料的质量证明书、试验报告；
      4. 产品的合格证；
      5. 构件发运清单。
    en: |
      On dispatch the fabricator shall hand over the product quality certificate, with:
      1. the structural drawings and design change documents; changes shall be marked on the drawings;
      2. agreements on how problems in fabrication were handled;
      3. quality certificates and test reports for the steel and other materials;
      4. the certificate of conformity;
      5. the list of members shipped.
