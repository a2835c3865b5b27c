title: Table edges at 60 degC and 400 starts an hour
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 60 degC
  starts_per_hour: 400
expect:
  status: ok
  values:
    temperature_factor: 1.4
    start_factor: 1.4
    required_rated_torque: 140 Nm
    required_max_torque: 728 Nm
