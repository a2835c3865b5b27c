title: At the speed limit of size 38
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 7100 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
expect:
  status: ok
  allowed: [38-98A-GJL, 38-98A-AL]
  rejected: {42-92A-GJL: speed}
  notices: {misalignment_speed: true}
