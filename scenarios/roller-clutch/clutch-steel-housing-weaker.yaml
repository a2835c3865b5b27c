title: A steel just under 450 N/mm2
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  spring: steel
  bore_tolerance: N6
  housing_diameter: 11.12 mm
  housing_yield_strength: 449 N/mm2
expect:
  status: unverified
  best: null
  unverified: {HF0612: housing_wall}
  parts:
    HF0612: {notices: {wall_beyond_guide: true}}
