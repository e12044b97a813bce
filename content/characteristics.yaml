# What a limit measures. `mixed` marks a family of unlike limits, which a drill asks about only when it is chosen.
template-size:
  name: 放样与样板尺寸 | Layout and template size
  about: 放样、样板、样杆的长度、宽度、对角线、孔距。 | Lengths, widths, diagonals and hole marks of a layout or template.
marking:
  name: 号料位置 | Marking-out
  about: 号料线、基准线相对样板或图纸的偏差。 | How far marked lines lie from the template or drawing.
cut-size:
  name: 切割零件尺寸 | Size of a cut part
  about: 热切割或剪切、锯切后零件的长度和宽度。 | Length and width of a part after thermal cutting, shearing or sawing.
machined-size:
  name: 机加工零件尺寸 | Size of a machined part
  about: 刨、铣、车削后零件的长度、宽度等尺寸。 | Length, width or other size of a part after planing, milling or turning.
cut-flatness:
  name: 切割面平面度 | Flatness of a cut face
  about: 切割面沿板厚方向偏离平面的量。 | How far a cut face departs from a plane across the thickness.
cut-squareness:
  name: 切割面垂直度 | Squareness of a cut face
  about: 切割或加工的边缘相对板面的倾斜量。 | How far a cut or machined edge leans from square to the plate surface.
drag-line:
  name: 割纹深度 | Drag line depth
  about: 热切割面上沟纹的深度。 | Depth of the grooves that a thermal cut leaves.
notch:
  name: 缺口与缺棱 | Notches and edge loss
  about: 切割边上局部缺口、崩坑、缺棱的深度。 | Depth of a local notch, gouge or broken corner on a cut edge.
roughness:
  name: 加工面粗糙度 | Surface roughness
  about: 切割面、机加工面、孔壁的粗糙度。 | Roughness of a cut face, a machined face or a hole wall.
hardness:
  name: 硬度 | Hardness
  about: 切割面、焊接接头或材料的硬度。 | Hardness of a cut face, a welded joint or a material.
edge-radius:
  name: 倒角与圆角 | Edge rounding
  about: 棱边倒圆、塌角或切角的半径。 | Radius of a rounded edge, a melted top edge or a re-entrant corner.
end-squareness:
  name: 端面垂直度 | Squareness of an end
  about: 型钢、钢管或构件端面相对轴线的倾斜量。 | How far the end of a section, tube or member leans from square to its axis.
surface-damage:
  name: 表面损伤深度 | Depth of surface damage
  about: 划痕、压痕、麻点、皱折的深度。 | Depth of scratches, dents, pits and wrinkles.
thickness:
  name: 厚度与减薄量 | Thickness and thinning
  about: 板厚、壁厚的偏差或成形后的减薄。 | Deviation of plate or wall thickness, or thinning after forming.
  mixed: true
flatness:
  name: 平面度 | Flatness
  about: 板面或端面偏离平面的量。 | How far a plate or face departs from a plane.
web-flatness:
  name: 腹板与板件平面度 | Flatness of a web or panel
  about: 焊接构件的腹板、壁板在肋间的鼓曲。 | Bulge of the web or wall of a welded member between its supports.
straightness:
  name: 直线度（弯曲矢高） | Straightness
  about: 边缘、型钢或构件偏离两端连线的最大距离。 | Greatest distance of an edge, section or member from the line through its ends.
camber:
  name: 拱度 | Camber
  about: 竖向平面内的起拱与设计值之差。 | Departure of the vertical curve of a girder or truss from its design.
sweep:
  name: 旁弯（侧弯） | Sweep
  about: 梁或桁架在水平面内的侧向弯曲。 | Sideways bow of a girder or truss, seen in plan.
twist:
  name: 扭曲 | Twist
  about: 构件两端截面绕轴线的相对扭转。 | Rotation of one end of a member against the other.
squareness:
  name: 截面垂直度 | Squareness of a section
  about: 角钢肢、箱形壁板、加劲肋等相邻板件偏离直角的量。 | How far angle legs, box walls or stiffeners stand from a right angle.
flange-tilt:
  name: 翼缘倾斜 | Flange tilt
  about: 翼缘板相对腹板的垂直度或焊接角变形。 | How far a flange tilts or curls from square to its web.
web-offset:
  name: 腹板中心偏移 | Web offset
  about: 腹板中心偏离翼缘中心的距离。 | Distance of the web from the centre of the flange.
length:
  name: 构件长度 | Member length
  about: 构件、节段或拼装整体的长度、跨度。 | Length or span of a member, a segment or an assembly.
section-height:
  name: 截面高度 | Section depth
  about: 构件截面或梁、桁架的高度。 | Depth of a section, girder or truss.
section-width:
  name: 截面宽度 | Section width
  about: 构件截面、板单元或梁段的宽度、边长。 | Width or side of a section, panel or segment.
diagonal-difference:
  name: 对角线差 | Diagonal difference
  about: 矩形两条对角线的长度之差。 | Difference between the two diagonals of a rectangle.
diameter:
  name: 直径 | Diameter
  about: 钢管、筒体、球、法兰的直径。 | Diameter of a tube, shell, ball or flange.
circumference:
  name: 周长 | Circumference
  about: 筒体或钢管的周长。 | Girth of a shell or tube.
roundness:
  name: 圆度 | Roundness
  about: 同一截面上最大与最小直径之差。 | Largest minus smallest diameter in one cross-section of a tube, shell or ball.
profile-gap:
  name: 样板间隙与棱角 | Gap to a template
  about: 成形面与样板的间隙，或焊缝处的棱角度。 | Gap between a formed surface and its template, or peaking at a seam.
bend-radius:
  name: 弯曲半径与矢高限值 | Bending radius and rise
  about: 冷矫正、冷弯允许的最小半径和最大矢高。 | Least radius and greatest rise for cold straightening and bending.
  mixed: true
angle:
  name: 角度 | Angle
  about: 零件或构件上夹角、弯折角的偏差。 | Deviation of an included or bent angle.
  mixed: true
position:
  name: 零件位置与间距 | Position and spacing of parts
  about: 加劲肋、隔板、牛腿、节点等的位置或间距。 | Position or spacing of stiffeners, diaphragms, brackets and nodes.
axis-offset:
  name: 轴线偏移 | Axis offset
  about: 轴线、中心线偏离设计位置或交点的距离，含同轴度。 | Distance of an axis or centreline from its design position or work point, coaxiality included.
plumbness:
  name: 竖直度 | Plumbness
  about: 柱、塔、舱壁偏离铅垂线的量。 | How far a column, tower or bulkhead leans from the vertical.
level:
  name: 标高与高差 | Level
  about: 标高偏差、水平度或两点的相对高差。 | Deviation in elevation, or the difference in height between points.
contact:
  name: 顶紧接触率 | Bearing contact
  about: 顶紧面或法兰面贴合面积的比例。 | Share of a bearing or flange face that is in contact.
contact-gap:
  name: 贴合面间隙 | Gap between mating faces
  about: 顶紧面、法兰面、摩擦面、搭接面之间的间隙。 | Gap between bearing, flange, faying or lapped faces.
hole-diameter:
  name: 孔径 | Hole diameter
  about: 螺栓孔、销孔直径的偏差。 | Deviation of the diameter of a bolt or pin hole.
hole-roundness:
  name: 孔的圆度 | Hole roundness
  about: 同一孔最大与最小直径之差。 | Largest minus smallest diameter of one hole.
hole-squareness:
  name: 孔的垂直度 | Hole squareness
  about: 孔轴线相对板面的倾斜量。 | How far a hole leans from square to the plate.
hole-spacing:
  name: 孔距 | Hole spacing
  about: 同组或不同组孔的中心距。 | Distance between hole centres, within a group or between groups.
edge-distance:
  name: 孔边距与准距 | Edge distance and gauge
  about: 孔中心到边缘、端部或基准线的距离。 | Distance from a hole centre to an edge, an end or a datum line.
hole-pass-rate:
  name: 通孔率 | Hole pass rate
  about: 试孔器或螺栓能自由通过的孔的比例。 | Share of holes that a gauge pin or bolt passes freely.
  mixed: true
groove-angle:
  name: 坡口角度 | Groove angle
  about: 焊接坡口角度的偏差。 | Deviation of the angle of a weld groove.
root-face:
  name: 钝边 | Root face
  about: 坡口根部未开坡口部分的高度。 | Height of the unbevelled part of a groove.
root-gap:
  name: 根部间隙 | Root gap
  about: 焊前接头两零件之间的间隙。 | Gap between the two parts of a joint before welding.
misalignment:
  name: 错边 | Misalignment
  about: 对接的两板表面相互错开的量。 | Step between the surfaces of two butted parts.
seam-spacing:
  name: 焊缝间距与拼接尺寸 | Seam spacing and splice size
  about: 焊缝错开的距离，拼接料的最小长度、宽度。 | Stagger between seams, and the least size of a spliced piece.
  mixed: true
tack-weld:
  name: 定位焊 | Tack welds
  about: 定位焊缝的长度、厚度和间距。 | Length, size and spacing of tack welds.
  mixed: true
reinforcement:
  name: 焊缝余高 | Weld reinforcement
  about: 焊缝高出母材表面或焊趾连线的高度。 | Height of a weld above the plate surface or the line between its toes.
weld-profile:
  name: 焊缝宽度与平顺度 | Weld width and evenness
  about: 焊缝宽度、宽窄差、高低差和边缘直线度。 | Width of a weld, and the evenness of its width, height and edges.
  mixed: true
leg-size:
  name: 焊脚尺寸 | Fillet leg size
  about: 角焊缝焊脚的尺寸或其偏差。 | Leg of a fillet weld, or its deviation.
undercut:
  name: 咬边 | Undercut
  about: 焊趾处母材沟槽的深度。 | Depth of the groove melted into the plate at a weld toe.
underfill:
  name: 未焊满与根部收缩 | Underfill and root concavity
  about: 焊缝表面或根部低于母材的深度。 | Depth by which the face or root of a weld lies below the plate.
porosity:
  name: 气孔与夹渣 | Pores and slag
  about: 焊缝表面气孔、夹渣的大小和数量。 | Size and number of surface pores and slag inclusions.
  mixed: true
weld-imperfection:
  name: 其他焊缝缺欠 | Other weld imperfections
  about: 裂纹、焊瘤、电弧擦伤、接头不良、缺欠累计长度和内部缺欠。 | Cracks, overlap, arc strikes, poor restarts, summed lengths and internal flaws.
  mixed: true
preheat:
  name: 预热与道间温度 | Preheat and interpass temperature
  about: 焊前、道间和焊后热处理的温度。 | Temperature before welding, between passes and in post-heating.
  mixed: true
straightening-temperature:
  name: 热矫正温度 | Hot-straightening temperature
  about: 火焰矫正时钢材的加热温度。 | Temperature to which steel is heated to straighten it.
  mixed: true
forming-temperature:
  name: 热成形温度 | Hot-forming temperature
  about: 热弯、热压、锻造的加热和终止温度。 | Heating and finishing temperatures in hot bending, pressing and forging.
  mixed: true
environment:
  name: 作业环境 | Working conditions
  about: 作业时的环境温度、湿度、风速和照度。 | Air temperature, humidity, wind and light during the work.
  mixed: true
time:
  name: 时间间隔 | Waiting and holding time
  about: 工序之间的最短或最长时间，保温时间。 | Least or greatest time between operations, and holding times.
  mixed: true
bolt-tightening:
  name: 螺栓紧固 | Bolt tightening
  about: 扭矩、预拉力、转角、扭矩系数和外露丝扣。 | Torque, pretension, turn, torque coefficient and protruding threads.
  mixed: true
slip-factor:
  name: 抗滑移系数 | Slip factor
  about: 摩擦面的抗滑移系数。 | Slip factor of a faying surface.
blast-profile:
  name: 除锈粗糙度 | Blast profile
  about: 喷砂、抛丸后钢材表面的粗糙度。 | Roughness of steel after blast cleaning.
coating-thickness:
  name: 涂层厚度 | Coating thickness
  about: 漆膜、镀锌层、金属喷涂层的厚度或附着量。 | Thickness or mass of paint, galvanising or sprayed metal.
  mixed: true
material-property:
  name: 材料与涂层性能 | Material and coating properties
  about: 强度、冲击功、化学成分、附着力等试验指标。 | Strength, toughness, composition, adhesion and other test values.
  mixed: true
appearance:
  name: 外观 | Appearance
  about: 凭目视判定的表面要求。 | Surface requirements judged by eye.
  mixed: true
other-size:
  name: 其他尺寸 | Other dimensions
  about: 不属于以上各项的尺寸要求。 | Dimensions that fit none of the other characteristics.
  mixed: true
process:
  name: 其他工艺参数 | Other process values
  about: 烘干温度、速度、荷载、安全距离等工艺数值。 | Baking temperatures, speeds, loads, safety distances and other process values.
  mixed: true
