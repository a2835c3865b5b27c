title: Play just under the run-up angle
pack: backlash-shock
facts:
  rotor_inertia: 0.0021 kgm2
  motor_speed: 1413 rpm
  starting_torque: 13 Nm
  ratio: 30
  play: 3.37 deg
expect:
  status: ok
  checks: {free_run_up: pass}
