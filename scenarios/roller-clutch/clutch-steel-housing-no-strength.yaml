title: A thick wall of unknown strength
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  spring: steel
  bore_tolerance: N6
  housing_diameter: 20 mm
expect:
  status: unverified
  best: null
  unverified: {HF0612: housing_wall}
  parts:
    HF0612: {notices: {wall_within_guide: true, wall_beyond_guide: false}}
