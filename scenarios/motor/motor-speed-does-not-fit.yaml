title: No motor turns at 48 rpm
source: Worked out separately from the catalog figures
pack: motor
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
expect:
  status: ok
  best: 90LB-4
  notices:
  - speed_does_not_fit
  - other_motor_makers
