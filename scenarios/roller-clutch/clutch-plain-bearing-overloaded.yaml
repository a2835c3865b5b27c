title: A slow plain bearing past its permitted load
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1 Nm
  speed: 10 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  radial_load: 111 N
expect:
  status: failed
  rejected: {HFL0615: radial_load}
