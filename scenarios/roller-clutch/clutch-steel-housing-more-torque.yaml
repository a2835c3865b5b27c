title: Above the worked point nothing is proved
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1.06 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  spring: steel
  bore_tolerance: N6
  housing_diameter: 11.12 mm
  housing_yield_strength: 450 N/mm2
expect:
  status: unverified
  best: null
  unverified: {HF0612: housing_wall}
  parts:
    HF0612:
      notices: {wall_beyond_guide: true, wall_within_guide: false}
      min_housing_diameter: 12.5 mm
