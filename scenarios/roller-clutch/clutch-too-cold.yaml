title: Below the temperature range
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  temperature: -10.5 degC
expect:
  status: out_of_scope
