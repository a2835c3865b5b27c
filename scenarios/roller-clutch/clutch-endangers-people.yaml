title: Not where a failure endangers people
pack: roller-clutch
facts:
  failure_endangers_people: true
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
expect:
  status: out_of_scope
  best: null
  notices: {endangers_people: true}
