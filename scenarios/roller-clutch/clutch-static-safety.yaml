title: A third of the static rating
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  radial_load: 3000 N
expect:
  status: ok
  best: HFL1626
  rejected: {HFL1426: radial_load}
