title: Table edges at 40.5 degC and 201 starts an hour
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 40.5 degC
  starts_per_hour: 201
expect:
  status: ok
  values:
    temperature_factor: 1.4
    start_factor: 1.4
    required_rated_torque: 140 Nm
    required_max_torque: 728 Nm
