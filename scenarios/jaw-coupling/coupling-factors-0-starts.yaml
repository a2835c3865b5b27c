title: Table edges at -30 degC and 0 starts an hour
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: -30 degC
  starts_per_hour: 0
expect:
  status: ok
  values:
    temperature_factor: 1
    start_factor: 1
    required_rated_torque: 100 Nm
    required_max_torque: 400 Nm
