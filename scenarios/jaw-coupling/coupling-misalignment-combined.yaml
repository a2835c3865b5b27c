title: Two offsets that pass alone fail together
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  radial_offset: 0.15 mm
  angular_offset: 0.5 deg
expect:
  status: ok
  best: 42-92A-GJL
  rejected: {38-98A-GJL: misalignment}
