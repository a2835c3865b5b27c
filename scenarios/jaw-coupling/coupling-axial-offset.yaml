title: An axial offset just past the limit of size 38
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  axial_offset: 1.81 mm
expect:
  status: ok
  best: 42-92A-GJL
  rejected: {38-98A-GJL: misalignment}
