title: Below the temperature table
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: -30.5 degC
  starts_per_hour: 10
expect:
  status: out_of_scope
