title: The ROTEX example with its own rounding
source: Trade article on the ROTEX method; power, speed and torque ratio inferred from its 2122.5 Nm
pack: jaw-coupling
facts:
  speed: 1485 rpm
  load_torque: 800 Nm
  starting_torque_ratio: 2.5
  drive_shock: medium
  drive_inertia: 2.9 kgm2
  load_inertia: 6.8 kgm2
  ambient_temperature: 60 degC
  starts_per_hour: 6
  shock_under_load: false
  motor_torque: 849 Nm
  drive_mass_factor: 0.7
  spider: 92ShA
expect:
  status: ok
  best: 90-92A-GJL
  values:
    starting_torque: 2122.5 Nm
    drive_shock_torque: 2674.35 Nm
    required_max_torque: 3744.09 Nm
