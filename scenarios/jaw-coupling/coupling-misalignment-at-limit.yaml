title: Half the radial and half the angular limit
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  axial_offset: 1.8 mm
  radial_offset: 0.14 mm
  angular_offset: 0.5 deg
expect:
  status: ok
  best: 38-98A-GJL
  parts:
    38-98A-GJL: {misalignment_share: 100 %}
