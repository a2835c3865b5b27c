title: Beyond the oil table
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  temperature: 120.5 degC
  lubrication: oil
expect:
  status: out_of_scope
