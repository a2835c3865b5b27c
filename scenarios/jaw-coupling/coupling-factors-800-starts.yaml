title: Table edges at 80 degC and 800 starts an hour
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 80 degC
  starts_per_hour: 800
expect:
  status: ok
  values:
    temperature_factor: 1.8
    start_factor: 1.6
    required_rated_torque: 180 Nm
    required_max_torque: 1044 Nm
