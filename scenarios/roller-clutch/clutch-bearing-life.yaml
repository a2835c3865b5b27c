title: Rating life at a tenth of the dynamic rating
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  radial_load: 740 N
  required_life: 30000 h
expect:
  status: ok
  best: HFL1626
  checks: {life: pass}
  rejected: {HFL1426: life}
  notices: {life_of_bearing_only: true}
  parts:
    HFL1626: {bearing_life: 35907.24 h}
