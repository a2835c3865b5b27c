title: The key table starts over 6 mm
pack: jaw-coupling
facts:
  motor_torque: 1 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  drive_shaft: 6 mm
expect:
  status: unverified
  unverified: {19-92A-ST: drive_keyway}
