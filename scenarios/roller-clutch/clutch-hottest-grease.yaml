title: The hottest for grease
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  temperature: 70 degC
expect:
  status: ok
  checks: {lubrication: pass}
  notices: {hot_plastic: false}
