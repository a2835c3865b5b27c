title: The largest rating, met exactly
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 121 Nm
  speed: 1000 rpm
  housing_material: steel
expect:
  status: ok
  allowed: [HF3520, HFL3530]
  rejected: {HF3020: torque}
