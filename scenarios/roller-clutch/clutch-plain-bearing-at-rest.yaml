title: At rest a plain bearing takes its whole permitted load
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1 Nm
  speed: 0 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  radial_load: 110 N
expect:
  status: ok
  best: HFL0615-KF
