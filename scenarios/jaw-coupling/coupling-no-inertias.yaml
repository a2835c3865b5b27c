title: Without inertias the whole shock counts
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
expect:
  status: ok
  values: {load_torque: 100 Nm, drive_mass_factor: 1, required_max_torque: 400 Nm}
  best: 38-98A-GJL
  notices: {mass_factors_assumed: true, misalignment_speed: false}
