title: A slow load on the shaft needs the torque, not just the power
source: Worked out separately from the catalog figures
pack: motor
facts:
  load_torque: 38 Nm
  output_speed: 1350 rpm
expect:
  status: ok
  best: 112MC-4
  rejected:
    132S-4: direct_torque
