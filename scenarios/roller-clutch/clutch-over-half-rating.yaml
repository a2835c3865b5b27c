title: Just over half the rating, N7 and h6 will not do
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10.26 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 16 mm
  bore_tolerance: N7
  shaft_tolerance: h6
expect:
  status: failed
  rejected: {HF1616: [bore_tolerance, shaft_tolerance]}
