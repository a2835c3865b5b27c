title: A slack chain lets the motor reach full speed
pack: backlash-shock
tolerance: 0.004
facts:
  rotor_inertia: 0.0021 kgm2
  motor_speed: 1413 rpm
  starting_torque: 13 Nm
  ratio: 30
  play: 10 deg
  twist_angle: 10 deg
  inertia_factor: 1.3
expect:
  status: failed
  values:
    run_up_time: 0.0239 s
    rotor_run_up_angle: 101.3 deg
    output_run_up_angle: 3.38 deg
    impact_speed: 1413 rpm
    shock_torque: 263.4 Nm
    gear_share: 0.23
  checks: {free_run_up: fail}
