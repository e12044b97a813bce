# Every set whose `when` matches applies, and a later one replaces an earlier value of the same name.
# Sets for particular steels run from the loosest to the strictest.
t-cscs-016-2021:
  shearThickness:
    - limit: 6.4.3/shear-thickness
  shearAir:
    - { kind: carbon, limit: 6.4.3/shear-air-carbon }
    - { kind: low-alloy, limit: 6.4.3/shear-air-low-alloy }
  sets:
    - when: { process: [thermal], use: [general], shape: [plate, section] }
      values:
        size: table-6.4.5-1/size
        flatness: table-6.4.5-1/flatness
        dragLine: table-6.4.5-1/drag-line
        notch: table-6.4.5-1/notch
    - when: { process: [thermal], use: [general], shape: [tube] }
      values:
        size: table-6.4.5-2/length
        squareness: table-6.4.5-2/end-squareness
        endCurve: table-6.4.5-2/end-curve
        endCurveLocal: table-6.4.5-2/end-curve.local
        face: table-6.4.5-2/cut-face
    - when: { process: [thermal], use: [wind-tower] }
      values:
        width: table-6.4.5-3/width
        length: table-6.4.5-3/length
        diagonal: table-6.4.5-3/diagonal
        flatness: table-6.4.5-3/flatness
        dragLine: table-6.4.5-3/drag-line
        notch: table-6.4.5-3/notch
        grooveAngle: table-6.4.5-3/groove-angle
    - when: { process: [thermal], use: [bridge] }
      values:
        squareness: table-6.4.5-4/squareness
        roughness: table-6.4.5-4/roughness.main
        hardness: 6.4.5/hardness
        gouge: table-6.4.5-4/gouge.main
        meltedEdge: table-6.4.5-4/melted-edge
    - when: { process: [thermal], use: [bridge], member: [secondary] }
      values:
        roughness: table-6.4.5-4/roughness.secondary
        gouge: table-6.4.5-4/gouge.secondary
        gougeCount: table-6.4.5-4/gouge-count.secondary
    - when: { process: [thermal] }
      values: { edgeLoss: 6.4.2/edge-loss }
    - when: { process: [shear], use: [general, wind-tower, bridge] }
      values: { size: table-6.4.3/size, edgeLoss: table-6.4.3/edge-loss, squareness: table-6.4.3/end-squareness }
    - when: { process: [shear], use: [bridge] }
      cautions:
        - at: 6.4.3
          says: 桥梁零件不宜剪切。 | Bridge parts should not be sheared.
    - when: { process: [thermal, shear], use: [transmission-tower] }
      values:
        flatness: table-6.4.8/flatness
        dragLine: table-6.4.8/drag-line
        notch: table-6.4.8/notch
        edgeLoss: table-6.4.8/edge-loss
        cracks: table-6.4.8/cracks
    - when: { process: [thermal, shear], use: [transmission-tower], shape: [section] }
      values: { size: table-6.4.8/angle-length, width: table-6.4.8/angle-width, squareness: table-6.4.8/angle-end }
    - when: { process: [thermal, shear], use: [transmission-tower], shape: [tube] }
      values:
        size: table-6.4.8/tube-length
        squareness: table-6.4.8/tube-end-slope
        sizeAtFlange: table-6.4.8/tube-length-flange
        squarenessAtFlange: table-6.4.8/tube-end-slope-flange
        width: table-6.4.8/tube-width
        diameter: table-6.4.8/tube-diameter
    - when: { process: [machined], use: [general, wind-tower, transmission-tower] }
      values:
        size: table-6.4.6-1/size
        straightness: table-6.4.6-1/straightness
        angle: table-6.4.6-1/angle
        squareness: table-6.4.6-1/squareness
        roughness: table-6.4.6-1/roughness
    - when: { process: [machined], use: [bridge] }
      values: { roughness: table-6.4.6-2/roughness-other }
    - when: { process: [machined], use: [bridge], edge: [bearing] }
      values: { roughness: table-6.4.6-2/roughness-bearing, squareness: table-6.4.6-2/squareness }
    - when: { process: [machined] }
      values: { removal: 6.4.6/removal }

t-cscs-aess-draft:
  sets:
    - when: { process: [thermal], level: [1] }
      values: { size: table-7.5.1/size.level-1, dragLine: table-7.5.1/drag-line.level-1, notch: table-7.5.1/notch.level-1 }
    - when: { process: [thermal], level: [2, 3, 4] }
      values: { size: table-7.5.1/size.level-2-4, dragLine: table-7.5.1/drag-line.level-2-4, notch: table-7.5.1/notch.level-2-4 }
    - when: { process: [shear], level: [1] }
      values: { size: table-7.5.1/size.level-1, squareness: table-7.5.1/end-squareness.level-1 }
    - when: { process: [shear], level: [2, 3, 4] }
      values: { size: table-7.5.1/size.level-2-4, squareness: table-7.5.1/end-squareness.level-2-4 }
    - when: { process: [machined], level: [1] }
      values:
        size: table-7.5.3.1/size.level-1
        straightness: table-7.5.3.1/straightness.level-1
        squareness: table-7.5.3.1/squareness.level-1
        roughness: table-7.5.3.1/roughness.level-1
    - when: { process: [machined], level: [2, 3, 4] }
      values:
        size: table-7.5.3.1/size.level-2-4
        straightness: table-7.5.3.1/straightness.level-2-4
        squareness: table-7.5.3.1/squareness.level-2-4
        roughness: table-7.5.3.1/roughness.level-2-4

highway-bridges-2025:
  shearThickness:
    - limit: 6.2.4/shear-thickness
  sets:
    - when: { process: [thermal] }
      values:
        squareness: table-1/squareness
        roughness: table-1/roughness.main
        hardness: 6.2.3/cut-hardness
        gouge: table-1/gouge.main
        meltedEdge: table-1/top-edge
    - when: { process: [thermal], member: [secondary] }
      values: { roughness: table-1/roughness.secondary, gouge: table-1/gouge.secondary, gougeCount: table-1/gouge-count.secondary }
    - when: { process: [shear], shape: [plate] }
      values: { size: table-2/size, squareness: table-2/squareness }
    - when: { process: [shear], shape: [section] }
      values: { size: table-2/section-length, squareness: table-2/section-end }
    - when: { process: [machined] }
      values: { roughness: 6.2.5/roughness, hardness: 6.2.5/hardness }
    - when: { process: [machined], edge: [bearing] }
      values: { roughness: 6.2.5/bearing-roughness, squareness: 6.2.5/bearing-squareness }

db32-t-947-2006:
  sets:
    - when: { process: [thermal], cutting: [machine] }
      values: { squareness: table-2/squareness, roughness: table-2/roughness.main, gouge: table-2/gouge.main, meltedEdge: table-2/top-edge }
    - when: { process: [thermal], cutting: [machine], member: [secondary] }
      values: { roughness: table-2/roughness.secondary, gouge: table-2/gouge.secondary, gougeCount: table-2/gouge-count.secondary }
    - when: { process: [thermal], cutting: [manual], edge: [free], member: [main] }
      values: { dragLine: table-3/free-edge.main }
    - when: { process: [thermal], cutting: [manual], edge: [free], member: [secondary] }
      values: { dragLine: table-3/free-edge.secondary }
    - when: { process: [thermal], cutting: [manual], edge: [welded], member: [main] }
      values: { dragLine: table-3/welded-edge.main }
    - when: { process: [thermal], cutting: [manual], edge: [welded], member: [secondary] }
      values: { dragLine: table-3/welded-edge.secondary }
    - when: { process: [shear] }
      values: { edgeLoss: 6.2.7/edge-loss }
    - when: { process: [thermal, shear] }
      values: { hardness: 6.2.2/edge-hardness }

db32-t-4761-2024:
  sets:
    - when: { process: [thermal], cutting: [machine] }
      values: { squareness: table-1/squareness, roughness: table-1/roughness.main, gouge: table-1/gouge.main, meltedEdge: table-1/top-edge }
    - when: { process: [thermal], cutting: [machine], member: [secondary] }
      values: { roughness: table-1/roughness.secondary, gouge: table-1/gouge.secondary, gougeCount: table-1/gouge-count.secondary }
    - when: { process: [thermal], cutting: [manual], edge: [free], member: [main] }
      values: { dragLine: table-2/free-edge.main }
    - when: { process: [thermal], cutting: [manual], edge: [free], member: [secondary] }
      values: { dragLine: table-2/free-edge.secondary }
    - when: { process: [thermal], cutting: [manual], edge: [welded], member: [main] }
      values: { dragLine: table-2/welded-edge.main }
    - when: { process: [thermal], cutting: [manual], edge: [welded], member: [secondary] }
      values: { dragLine: table-2/welded-edge.secondary }
    - when: { process: [thermal] }
      steels: { from: 420 }
      values: { hardness: 7.1.2/hardness-q420q }
    - when: { process: [thermal] }
      steels: { below: 420 }
      values: { hardness: 7.1.2/hardness-other }
    - when: { process: [shear] }
      values: { edgeLoss: 7.1.6/edge-loss }

db32-t-5154-2025:
  sets:
    - when: { process: [thermal] }
      values: { squareness: table-1/squareness, roughness: table-1/roughness, gouge: table-1/gouge, meltedEdge: table-1/top-edge }
    - when: { process: [thermal], edge: [welded] }
      values: { gouge: table-1/gouge.welded-depth, gougeCount: table-1/gouge.welded-count }
    - when: { process: [thermal] }
      steels: { from: 420 }
      values: { hardness: 6.1.4/q420-up }
    - when: { process: [thermal] }
      steels: { below: 420 }
      values: { hardness: 6.1.4/other }
    - when: { process: [shear] }
      values: { edgeLoss: 6.1.6/edge-loss }
    - when: { process: [machined] }
      values: { roughness: 6.4.3/roughness }
    - when: { process: [machined], edge: [bearing] }
      values: { squareness: 6.4.4/squareness }

db13-t-2474-2017:
  shearAir:
    - { kind: carbon, limit: 5.2.2/carbon }
    - { kind: low-alloy, limit: 5.2.2/low-alloy }
  sets:
    - when: { process: [thermal, shear] }
      values: { size: 5.2.4/cut-size, edgeLoss: 5.2.3/edge-loss }
    - when: { process: [thermal, shear], shape: [section] }
      values: { squareness: 5.2.4/section-end }

gy-65-2010:
  shearThickness:
    - limit: 4.3.2/shear-thickness
  sets:
    - when: { process: [thermal, shear], shape: [plate] }
      values: { squareness: table-2/slope, size: table-6/size }
    - when: { process: [thermal, shear], shape: [section] }
      values: { squareness: table-4/edge-slope, size: table-5/length, endSlope: table-4/end-slope, cornerDrag: table-4/corner-drag }
    - when: { process: [thermal, shear], shape: [tube] }
      values: { squareness: table-3/slope, size: table-5/length }
    - when: { process: [thermal, shear] }
      values: { edgeLoss: 4.3.1/edge-loss }
    - when: { process: [machined] }
      values:
        size: table-9/size
        straightness: table-9/straightness
        angle: table-9/angle
        squareness: table-9/squareness
        roughness: table-9/roughness
        removal: 4.6.1/removal

gy-5077-2007:
  shearThickness:
    - limit: 5.3.2/shear-thickness
  sets:
    - when: { process: [thermal, shear], shape: [plate] }
      values: { squareness: table-5.3.3/slope, size: table-5.3.7/size }
    - when: { process: [thermal, shear], shape: [section] }
      values: { squareness: table-5.3.5/edge-slope, size: table-5.3.6/length, endSlope: table-5.3.5/end-slope, cornerDrag: table-5.3.5/corner-drag }
    - when: { process: [thermal, shear], shape: [tube] }
      values: { squareness: table-5.3.4/slope, size: table-5.3.6/length }
    - when: { process: [thermal, shear] }
      values: { edgeLoss: 5.3.1/edge-loss }
    - when: { process: [machined] }
      values:
        size: table-5.6.2/size
        straightness: table-5.6.2/straightness
        angle: table-5.6.2/angle
        squareness: table-5.6.2/squareness
        roughness: table-5.6.2/roughness
        removal: 5.6.1/removal

t-cec-137-2017:
  shearThickness:
    - { upTo: 235, limit: table-6/shear-thickness.q235 }
    - { upTo: 355, limit: table-6/shear-thickness.q345 }
    - { upTo: 390, limit: table-6/shear-thickness.q390 }
    - { upTo: 420, limit: table-6/shear-thickness.q420 }
    - { limit: table-6/shear-thickness.q460 }
  shearAir:
    - { upTo: 235, limit: table-6/shearing-temperature.q235 }
    - { upTo: 355, limit: table-6/shearing-temperature.q345 }
    - { upTo: 390, limit: table-6/shearing-temperature.q390 }
    - { upTo: 420, limit: table-6/shearing-temperature.q420 }
    - { limit: table-6/shearing-temperature.q460 }
  sets:
    - when: { process: [thermal, shear] }
      values: { size: table-2/length-other, sizeButted: table-2/length-butt, width: table-2/width, edgeLoss: 6.2.3/edge-loss }
    - when: { process: [thermal, shear], shape: [plate] }
      values: { squareness: table-3/plate }
    - when: { process: [thermal, shear], shape: [tube] }
      values: { squareness: table-4/tube-end }
    - when: { process: [shear] }
      cautions:
        - at: table-6
          says: 严寒地区用的塔材，可剪切的厚度更小，见表。 | For a tower in a region of severe cold, the table allows only thinner plate to be sheared.

dl-t-5190-8-2019:
  shearAir:
    - { kind: carbon, limit: 2.1.2/cold-carbon }
    - { kind: low-alloy, limit: 2.1.2/cold-low-alloy }
  sets:
    - when: { process: [thermal, shear] }
      values: { edgeLoss: 2.3.7/edge-loss }

sh-3086-1998:
  shearThickness:
    - limit: 2.2.3/thickness
  shearAir:
    - { kind: carbon, limit: 2.2.4/carbon }
    - { kind: low-alloy, limit: 2.2.4/low-alloy }
  sets:
    - when: { process: [thermal] }
      values: { size: table-2.2.2/size, flatness: table-2.2.2/flatness, dragLine: table-2.2.2/drag-line, notch: table-2.2.2/notch }
    - when: { process: [shear] }
      values: { size: table-2.2.3/size, edgeLoss: table-2.2.3/edge-loss, squareness: table-2.2.3/end-squareness }
    - when: { process: [machined] }
      values:
        size: table-2.3.7/size
        straightness: table-2.3.7/straightness
        angle: table-2.3.7/angle
        squareness: table-2.3.7/squareness
        roughness: table-2.3.7/roughness

mt-t-587-2011:
  sets:
    - when: { process: [thermal] }
      values: { squareness: table-1/squareness, roughness: 4.2.2.1.3/roughness }
    - when: { process: [shear] }
      values: { squareness: table-2/squareness }

hull-accuracy:
  sets:
    - when: { process: [thermal], member: [main] }
      values: { size: table-2.2.1/main.standard }
    - when: { process: [thermal], member: [secondary] }
      values: { size: table-2.2.1/secondary.standard }
    - when: { process: [thermal], edge: [free], member: [main], cutting: [machine] }
      values: { dragLine: table-2.4.1/free-main-machine.standard }
    - when: { process: [thermal], edge: [free], member: [main], cutting: [manual] }
      values: { dragLine: table-2.4.1/free-main-hand.standard }
    - when: { process: [thermal], edge: [free], member: [secondary], cutting: [machine] }
      values: { dragLine: table-2.4.1/free-secondary-machine.standard }
    - when: { process: [thermal], edge: [free], member: [secondary], cutting: [manual] }
      values: { dragLine: table-2.4.1/free-secondary-hand.standard }
    - when: { process: [thermal], edge: [welded], member: [main], cutting: [machine] }
      values: { dragLine: table-2.4.1/welded-main-machine.standard }
    - when: { process: [thermal], edge: [welded], member: [main], cutting: [manual] }
      values: { dragLine: table-2.4.1/welded-main-hand.standard }
    - when: { process: [thermal], edge: [welded], member: [secondary], cutting: [machine] }
      values: { dragLine: table-2.4.1/welded-secondary-machine.standard }
    - when: { process: [thermal], edge: [welded], member: [secondary], cutting: [manual] }
      values: { dragLine: table-2.4.1/welded-secondary-hand.standard }
    - when: { process: [shear] }
      values: { size: table-2.1.1/length.standard, width: table-2.1.1/width.standard, straightness: table-2.1.1/straightness.standard }
    - when: { process: [machined] }
      values: { straightness: table-2.1.1/planed-straightness.standard }

grain-oil-weldments:
  sets:
    - when: { process: [thermal] }
      values: { size: 5.5/automatic, squareness: 5.5/squareness }
    - when: { process: [thermal], cutting: [manual] }
      values: { size: 5.5/manual }
