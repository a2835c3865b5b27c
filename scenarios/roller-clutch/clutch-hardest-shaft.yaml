title: The hardest shaft allowed
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_hardness: 840 HV
expect:
  status: ok
