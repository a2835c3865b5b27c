title: The coldest temperature
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  temperature: -10 degC
expect:
  status: ok
