title: An N bore in light alloy
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: light_alloy
  bore_tolerance: N6
expect:
  status: failed
  rejected: {HF1616: bore_tolerance}
