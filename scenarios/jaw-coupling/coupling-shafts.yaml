title: Both shafts, one at the largest bore
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  drive_shaft: 38 mm
  load_shaft: 45 mm
expect:
  status: ok
  best: 38-98A-GJL
  checks: {drive_bore: pass, load_bore: pass, drive_keyway: pass, load_keyway: pass}
  unverified: {38-98A-AL: drive_keyway}
  notices: {shaft_not_given: false}
  parts:
    38-98A-GJL:
      drive_keyway_pressure: 38.98635 N/mm2
      load_keyway_pressure: 28.21869 N/mm2
      notices: {drive_keyway_peak: true, load_keyway_peak: false}
