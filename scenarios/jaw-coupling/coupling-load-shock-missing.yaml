title: A peak from the load needs its class
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  load_peak_torque: 800 Nm
expect:
  status: incomplete
  missing: [load_shock]
  best: null
