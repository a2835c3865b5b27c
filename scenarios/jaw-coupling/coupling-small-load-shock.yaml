title: The drive's shock is the higher
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  load_peak_torque: 100 Nm
  load_shock: light
expect:
  values: {load_side_torque: 250 Nm, required_max_torque: 400 Nm}
