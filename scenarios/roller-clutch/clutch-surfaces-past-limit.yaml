title: Every surface just past its limit
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_hardness: 669 HV
  case_depth: 0.29 mm
  shaft_roughness: 0.41 um
  bore_roughness: 0.81 um
expect:
  status: failed
  checks:
    shaft_hardness: fail
    case_depth: fail
    shaft_roughness: fail
    bore_roughness: fail
