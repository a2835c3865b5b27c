title: A hot and high site takes a larger motor
source: Worked out separately from the catalog figures
pack: motor
facts:
  load_torque: 50 Nm
  output_speed: 960 rpm
  ambient_temperature: 50 degC
  altitude: 2000 m
expect:
  status: ok
  best: M3BP 160MLA 6
