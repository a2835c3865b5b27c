title: A given shaft overrules the usual one
pack: jaw-coupling
facts:
  power: 5.5 kW
  speed: 2900 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 5
  drive_shaft: 28 mm
expect:
  status: ok
  best: 24-98A-GJL
  checks: {motor_shaft_bore: skipped}
