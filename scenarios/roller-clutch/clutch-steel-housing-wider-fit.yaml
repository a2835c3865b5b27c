title: An N7 bore is worse than the worked point
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 0.5 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  spring: steel
  bore_tolerance: N7
  housing_diameter: 11.12 mm
  housing_yield_strength: 450 N/mm2
expect:
  status: unverified
  best: null
  unverified: {HF0612: housing_wall}
  parts:
    HF0612: {notices: {wall_beyond_guide: true}}
