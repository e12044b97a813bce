chapter: 8
title: 检查与验收 | Inspection and acceptance
clauses:
  - number: 8.1
    title: 工序检查与成品检查 | In-process and final inspection
    zh: |
      工序间和成品的检查，由制造单位的技术检验部门依图样和标准进行。
    en: |
      The fabricator's inspection department checks weldments between operations and when finished, against the drawings and standards.
  - number: 8.2
    title: 未注公差 | General tolerances
    zh: |
      图样和技术文件没有给出的尺寸偏差，应按 8.2.1、8.2.2 和 8.2.3。
    en: |
      Where the drawings and technical documents give no tolerance, 8.2.1, 8.2.2 and 8.2.3 shall apply.
  - number: 8.2.1
    title: 长度尺寸公差 | Linear tolerances
    zh: |
      焊接零件和组件的各种长度尺寸用表 8，例如外部、内部和台阶尺寸，宽度，中心距。
    en: |
      Table 8 applies to linear dimensions of welded parts and assemblies, such as outside, inside and step dimensions, widths and centre distances.
  - number: 8.2.2
    title: 角度偏差 | Angular tolerances
    zh: |
      角度偏差查表 9。
      查表用短边的长度，从图样所标的基准点量起（图 9 至图 13，此文本缺图）。
    en: |
      Angular tolerances are in Table 9.
      The nominal size is the shorter side, measured from the datum point on the drawing (Figure 9 to Figure 13, lost from this copy).
  - number: 8.2.3
    title: 焊接结构件的形位公差 | Form and position tolerances
    zh: |
      直线度、平面度、平行度应在表 10 之内。
      尺寸公差和形位公差各选哪一级，查表 11。
    en: |
      Straightness, flatness and parallelism shall be within Table 10.
      Table 11 shows which class to choose for size and for form.
  - number: 8.3
    title: 容器的尺寸偏差 | Tolerances of vessels
    zh: |
      容器的尺寸偏差应按 8.3.1 至 8.3.4。
    en: |
      Vessels shall be within the tolerances of 8.3.1 to 8.3.4.
  - number: 8.3.1
    title: 筒体焊缝的棱角 | Peaking at shell welds
    zh: |
      筒体对接焊缝处的棱角 E 不得超过 0.1δ + 2 mm。
      - 纵缝：用内样板或外样板查，其弦长至少 300 mm（图 14）。
      - 环缝：用直尺查，其长度至少 300 mm（图 15）。
      此文本缺这两幅图；δ 当指壁厚。
    en: |
      Peaking E at a shell butt weld shall not exceed 0.1δ + 2 mm.
      - Longitudinal welds: check with an inside or outside template with a chord of at least 300 mm (Figure 14).
      - Circumferential welds: check with a straightedge at least 300 mm long (Figure 15).
      Both figures are lost from this copy; δ is presumably the wall thickness.
    stage: member
    unit: mm
    variables:
      δ: 筒体壁厚 | Shell wall thickness | thickness
    limits:
      - key: peaking
        item: 筒体对接焊缝的棱角 E | Peaking E at a shell butt weld
        characteristic: profile-gap
        method: 纵缝用样板，环缝用直尺，都至少 300 mm | Template for longitudinal welds, straightedge for circumferential, each at least 300 mm
        limit: ≤ 0.1 δ + 2
  - number: 8.3.2
    title: 筒体周长 | Shell circumference
    zh: |
      筒体外圆的周长偏差应在表 12 之内。
    en: |
      The outside circumference of a shell shall be within Table 12.
  - number: 8.3.3
    title: 筒体圆度 | Shell roundness
    zh: |
      在同一断面，最大、最小直径相差至多为公称直径的 1%。
    en: |
      In any one cross-section, the largest and smallest diameters differ by at most 1% of the nominal diameter.
    stage: member
    unit: mm
    variables:
      Dn: 筒体公称直径 | Nominal diameter of the shell | diameter
    limits:
      - key: roundness
        item: 筒体同一断面的最大最小直径差 | Largest minus smallest diameter of a shell section
        characteristic: roundness
        limit: ≤ 1% Dn
  - number: 8.3.4
    title: 筒体直线度 | Shell straightness
    zh: |
      筒体每米的直线度至多 2 mm。
    en: |
      A shell is straight within 2 mm per metre.
    stage: member
    unit: mm
    limits:
      - key: straightness
        item: 筒体直线度 | Straightness of a shell
        characteristic: straightness
        limit: ≤ 2 per 1 m
  - number: 8.4
    title: 机械加工余量 | Machining allowance
    zh: |
      焊接结构件应按表 13 留机加工余量。
    en: |
      Welded structures shall have the machining allowances of Table 13.
  - number: 8.5
    title: 渗漏试验 | Leak tests
    zh: |
      焊好的容器应依图样做盛水试验，或对焊缝做煤油渗漏试验。
      常压容器若属于浸出设备，焊缝的煤油渗漏试验是最低要求，都应做。
    en: |
      A finished vessel shall have a water-fill test, or a kerosene leak test of its welds, as the drawings require.
      Atmospheric vessels in solvent extraction plant shall have at least the kerosene test.
  - number: 8.6
    title: 返修 | Repair
    zh: |
      目视或其他试验查出的缺陷须铲掉重焊，再检查，直到合格。
      同一处返修不应多于 3 次。
      修过 3 次仍不合格而还要再修的，应订出严格的返修工艺，由制造单位的技术总负责人批准后再做。
    en: |
      Defects found by eye or by other tests must be chipped out, rewelded and checked again until they pass.
      One place shall not be repaired more than 3 times.
      If a weld still fails after 3 repairs and is to be repaired again, a strict repair procedure shall be written and approved by the fabricator's chief engineer first.
    stage: welding
    unit: count
    limits:
      - key: repairs
        item: 同一部位的返修次数 | Repairs at one place
        characteristic: process
        note: 再修要有经技术总负责人批准的返修工艺 | More need a procedure approved by the chief engineer
        limit: ≤ 3
  - number: 8.7
    title: 机械性能试验 | Mechanical tests
    zh: |
      焊缝要做机械性能试验的，方法依 GB 2650、GB 2651、GB 2653、GB 2654 和 GB 2656。
    en: |
      Where welds need mechanical tests, the methods are GB 2650, GB 2651, GB 2653, GB 2654 and GB 2656.
