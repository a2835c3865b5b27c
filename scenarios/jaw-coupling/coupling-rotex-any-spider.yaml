title: The harder spider saves a size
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
expect:
  status: ok
  allowed: [75-98A-GJL, 90-92A-GJL, 90-98A-GJL]
