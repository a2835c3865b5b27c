title: Every surface at its limit
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_hardness: 670 HV
  case_depth: 0.3 mm
  shaft_roughness: 0.4 um
  bore_roughness: 0.8 um
expect:
  status: ok
  checks:
    shaft_hardness: pass
    case_depth: pass
    shaft_roughness: pass
    bore_roughness: pass
