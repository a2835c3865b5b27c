title: Load times speed at the limit of a plain bearing
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  radial_load: 18 N
expect:
  status: ok
  allowed: [HFL0615-KF, HFL0615]
  checks: {radial_load: pass}
  rejected: {HF0612: bearing}
