title: The derating table ends at 4000 m
source: Worked out separately from the catalog figures
pack: motor
facts:
  load_torque: 50 Nm
  output_speed: 960 rpm
  altitude: 4500 m
expect:
  status: unverified
