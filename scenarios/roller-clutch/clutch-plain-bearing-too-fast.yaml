title: Load times speed past the limit
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1 Nm
  speed: 1001 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  radial_load: 18 N
expect:
  status: failed
  rejected: {HFL0615: radial_load}
