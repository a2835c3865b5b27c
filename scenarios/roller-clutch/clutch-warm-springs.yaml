title: Steel springs lead at 65 degC
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 2 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 8 mm
  temperature: 65 degC
expect:
  status: ok
  allowed: [HF0812, HFL0822, HF0812-KF, HFL0822-KF]
  parts:
    HF0812-KF: {notices: {warm_plastic_spring: true}}
