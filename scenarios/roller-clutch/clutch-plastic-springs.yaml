title: Plastic springs allow R7 and h8 at the full rating
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 5.3 Nm
  speed: 1000 rpm
  housing_material: light_alloy
  shaft_diameter: 10 mm
  bore_tolerance: R7
  shaft_tolerance: h8
expect:
  status: ok
  allowed: [HF1012-KF]
  rejected: {HF1012: [bore_tolerance, shaft_tolerance]}
