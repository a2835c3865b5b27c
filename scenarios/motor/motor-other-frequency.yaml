title: 400 Hz is not covered
source: Worked out separately from the catalog figures
pack: motor
facts:
  load_torque: 50 Nm
  output_speed: 960 rpm
  mains_frequency: 400 Hz
expect:
  status: out_of_scope
  notices:
  - other_frequency
