title: The ROTEX example, with an unrounded mass factor
source: Trade article on the ROTEX method; power, speed and torque ratio inferred from its 2122.5 Nm
pack: jaw-coupling
facts:
  power: 132 kW
  speed: 1485 rpm
  load_torque: 800 Nm
  starting_torque_ratio: 2.5
  drive_shock: medium
  drive_inertia: 2.9 kgm2
  load_inertia: 6.8 kgm2
  ambient_temperature: 60 degC
  starts_per_hour: 6
  shock_under_load: false
  spider: 92ShA
tolerance: 0.0001
expect:
  status: ok
  values:
    temperature_factor: 1.4
    start_factor: 1
    drive_shock_factor: 1.8
    required_rated_torque: 1120 Nm
    required_max_torque: 3748.8 Nm
  allowed: [90-92A-GJL]
  checks:
    rated_torque: pass
    max_torque: pass
    speed: pass
    spider: pass
    misalignment: pass
  rejected: {65-92A-GJL: rated_torque, 75-92A-GJL: max_torque, 75-98A-GJL: spider}
  notices: {mass_factors_assumed: false, shaft_not_given: true}
