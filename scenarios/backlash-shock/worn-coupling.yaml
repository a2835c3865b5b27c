title: Play that closes during the run-up
pack: backlash-shock
facts:
  rotor_inertia: 0.0021 kgm2
  motor_speed: 1413 rpm
  starting_torque: 13 Nm
  ratio: 30
  play: 1 deg
  twist_angle: 2 deg
  inertia_factor: 4
expect:
  status: ok
  values: {impact_speed: 768.8608 rpm, shock_torque: 390.0 Nm, gear_share: 0.75}
  checks: {free_run_up: pass}
  notices: [play_near_run_up]
