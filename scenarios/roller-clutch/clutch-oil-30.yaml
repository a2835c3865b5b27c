title: Oil grades at 30 degC
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  temperature: 30 degC
  lubrication: oil
expect:
  status: ok
  values: {oil_grades: [ISO VG 10, ISO VG 32]}
  notices: {oil: true, oil_grade: true, no_oil_grade: false}
