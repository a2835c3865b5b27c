title: A shaft that is too hard
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_hardness: 841 HV
expect:
  status: failed
  checks: {shaft_hardness: fail}
