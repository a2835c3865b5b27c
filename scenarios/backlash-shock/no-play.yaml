title: Without play there is no blow
pack: backlash-shock
facts:
  rotor_inertia: 0.0021 kgm2
  motor_speed: 1413 rpm
  starting_torque: 13 Nm
  ratio: 30
  play: 0 deg
  twist_angle: 6 deg
expect:
  status: ok
  values: {impact_speed: 0 rpm, shock_torque: 0 Nm}
