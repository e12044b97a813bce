t-cscs-016-2021:
  sections:
    plate:
      axis: x
      bend: { radius: table-6.6.6/plate.bend-radius, rise: table-6.6.6/plate.bend-rise }
      straighten: { radius: table-6.6.6/plate.straighten-radius, rise: table-6.6.6/plate.straighten-rise }
    flat:
      axis: y
      bend: { radius: table-6.6.6/flat.bend-radius, rise: table-6.6.6/flat.bend-rise }
      straighten: { radius: table-6.6.6/flat.straighten-radius, rise: table-6.6.6/flat.straighten-rise }
    angle:
      axis: x
      bend: { radius: table-6.6.6/angle.bend-radius, rise: table-6.6.6/angle.bend-rise }
      straighten: { radius: table-6.6.6/angle.straighten-radius, rise: table-6.6.6/angle.straighten-rise }
    channel:
      axis: x
      bend: { radius: table-6.6.6/channel.bend-radius, rise: table-6.6.6/channel.bend-rise }
      straighten: { radius: table-6.6.6/channel.straighten-radius, rise: table-6.6.6/channel.straighten-rise }
    i-beam:
      axis: y
      bend: { radius: table-6.6.6/i-beam.bend-radius, rise: table-6.6.6/i-beam.bend-rise }
      straighten: { radius: table-6.6.6/i-beam.straighten-radius, rise: table-6.6.6/i-beam.straighten-rise }
  rules:
    - at: table-6.6.6
      says: 所据文本把弦长印成大写 I 且除数没有括号，这里按 l²/(系数 × 尺寸) 读；该表似还缺两行，见其勘误。 | The copy prints the chord as a capital I and leaves the divisor unbracketed; this reads it as l²/(factor × size). The table also seems to have lost two rows; see its errata.
