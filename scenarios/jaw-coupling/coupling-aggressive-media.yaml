title: Aggressive media
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  aggressive_media: true
expect:
  status: ok
  notices: {aggressive_media: true}
