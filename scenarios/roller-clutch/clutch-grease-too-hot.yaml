title: Too hot for grease
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  temperature: 70.5 degC
expect:
  status: failed
  checks: {lubrication: fail}
  notices: {hot_plastic: true}
