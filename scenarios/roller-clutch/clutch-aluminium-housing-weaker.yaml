title: An alloy just under 250 N/mm2
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: light_alloy
  shaft_diameter: 16 mm
  bore_tolerance: R6
  housing_diameter: 31.5 mm
  housing_yield_strength: 249 N/mm2
expect:
  status: unverified
  best: null
  unverified: {HF1616: housing_wall}
  parts:
    HF1616: {notices: {wall_beyond_guide: true}, min_housing_diameter: 36.666667 mm}
