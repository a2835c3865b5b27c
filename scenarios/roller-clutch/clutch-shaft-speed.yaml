title: The shaft at its speed limit
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 11000 rpm
  housing_material: steel
expect:
  status: ok
  allowed: [HF1216, HFL1226]
  rejected: {HF1416: speed}
  parts:
    HF1216: {notices: {high_speed: true}}
