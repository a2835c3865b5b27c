title: Without another bearing only HFL types do
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  external_bearing: false
expect:
  status: ok
  best: HFL1226
  checks: {bearing: pass}
  rejected: {HF1216: bearing}
