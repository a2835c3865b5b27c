title: Finer grades of the right letters pass
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 20 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 16 mm
  bore_tolerance: N5
  shaft_tolerance: h4
expect:
  status: ok
  checks: {bore_tolerance: pass, shaft_tolerance: pass}
