title: A light shock from the load decides
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  drive_inertia: 1 kgm2
  load_inertia: 3 kgm2
  load_peak_torque: 800 Nm
  load_shock: light
expect:
  status: ok
  values:
    load_mass_factor: 0.25
    drive_side_torque: 325 Nm
    load_shock_factor: 1.5
    required_max_torque: 400 Nm
