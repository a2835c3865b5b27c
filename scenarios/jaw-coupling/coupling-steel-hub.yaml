title: A steel hub bears 210 N/mm2
pack: jaw-coupling
facts:
  motor_torque: 2 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  drive_shaft: 8 mm
expect:
  status: ok
  best: 19-92A-ST
  parts:
    19-92A-ST: {allowed_keyway_pressure: 210 N/mm2, drive_keyway_pressure: 25 N/mm2}
