title: Exactly 120 N/mm2 in grey iron
pack: jaw-coupling
facts:
  motor_torque: 135 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  drive_shaft: 20 mm
  load_shaft: 20 mm
expect:
  status: ok
  best: 38-98A-GJL
  parts:
    38-98A-GJL: {drive_keyway_pressure: 120 N/mm2, notices: {load_keyway_peak: true}}
