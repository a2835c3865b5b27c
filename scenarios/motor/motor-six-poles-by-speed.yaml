title: A load at 960 rpm takes six poles
source: Worked out separately from the catalog figures
pack: motor
facts:
  load_torque: 50 Nm
  output_speed: 960 rpm
expect:
  status: ok
  best: M3BP 132SMJ 6
  notices:
  - mains
