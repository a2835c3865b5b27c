title: One inertia is not enough
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: heavy
  ambient_temperature: 20 degC
  starts_per_hour: 10
  drive_inertia: 1 kgm2
expect:
  values: {drive_mass_factor: 1, load_mass_factor: 1, required_max_torque: 600 Nm}
  notices: {mass_factors_assumed: true}
