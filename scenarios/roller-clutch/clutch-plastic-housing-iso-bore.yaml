title: An ISO class cannot be judged in plastic
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 0.4 Nm
  speed: 1000 rpm
  housing_material: plastic
  shaft_diameter: 6 mm
  housing_diameter: 18 mm
  bore_tolerance: N7
expect:
  status: unverified
  unverified: {HF0612-R: bore_tolerance}
