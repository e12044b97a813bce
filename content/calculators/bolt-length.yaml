t-cscs-016-2021:
  table: table-9.3.7
  washers: { hex: 9.3.7/hex-washers, twist-off: 9.3.7/twist-off-washers }
  pitches: 9.3.7/pitches
  interval: 9.3.7/rounding
  threads: 9.3.7/threads
