title: The life of a plain bearing cannot be calculated
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  radial_load: 18 N
  required_life: 100 h
expect:
  status: unverified
  unverified: {HFL0615: life}
