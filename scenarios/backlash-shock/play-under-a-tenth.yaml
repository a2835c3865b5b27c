title: Play just under a tenth of the run-up angle
pack: backlash-shock
facts:
  rotor_inertia: 0.0021 kgm2
  motor_speed: 1413 rpm
  starting_torque: 13 Nm
  ratio: 30
  play: 0.337 deg
expect:
  status: ok
  values: {shock_torque: null, gear_share: null}
  notices: {play_near_run_up: false}
