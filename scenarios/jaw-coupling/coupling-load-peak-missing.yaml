title: A class without a peak checks nothing
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  load_shock: heavy
expect:
  status: ok
  notices: {load_shock_left_out: true}
