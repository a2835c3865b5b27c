title: Size 24 carries the torque, but not the 38 mm shaft of a 132 frame
pack: jaw-coupling
facts:
  power: 5.5 kW
  speed: 2900 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 5
expect:
  status: ok
  best: 28-92A-GJL
  values: {usual_motor_shaft: 38 mm}
  unverified: {24-98A-GJL: motor_shaft_bore}
  notices: {motor_shaft_assumed: true}
