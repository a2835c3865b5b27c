title: A housing no larger than the clutch
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  spring: steel
  bore_tolerance: N6
  housing_diameter: 10 mm
  housing_yield_strength: 450 N/mm2
  housing_torque_share: 100 %
expect:
  status: failed
  rejected: {HF0612: housing_wall}
