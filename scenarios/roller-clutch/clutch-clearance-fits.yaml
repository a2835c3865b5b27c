title: An H7 bore and a k6 shaft fail their checks
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 20 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 16 mm
  bore_tolerance: H7
  shaft_tolerance: k6
expect:
  status: failed
  rejected: {HF1616: [bore_tolerance, shaft_tolerance]}
