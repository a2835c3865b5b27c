title: Table edges at 30.5 degC and 101 starts an hour
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 30.5 degC
  starts_per_hour: 101
expect:
  status: ok
  values:
    temperature_factor: 1.2
    start_factor: 1.2
    required_rated_torque: 120 Nm
    required_max_torque: 552 Nm
