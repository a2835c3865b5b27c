title: One shaft too thick for the small sizes, one too thin for the largest
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  drive_shaft: 46 mm
  load_shaft: 37 mm
expect:
  status: ok
  best: 42-92A-GJL
  rejected: {38-98A-GJL: drive_bore, 90-92A-GJL: load_bore}
