title: Under NTN's wall, cast iron has no worked point and no guide value
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1 Nm
  speed: 1000 rpm
  housing_material: cast_iron
  shaft_diameter: 6 mm
  spring: steel
  bore_tolerance: N6
  housing_diameter: 15.9 mm
  housing_yield_strength: 450 N/mm2
expect:
  status: unverified
  best: null
  unverified: {HF0612: housing_wall}
  parts:
    HF0612: {notices: {wall_without_guide: true}, min_housing_diameter: null}
