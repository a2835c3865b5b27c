title: The safety question has no default
pack: roller-clutch
facts:
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
expect:
  status: incomplete
  best: null
  missing: [failure_endangers_people]
