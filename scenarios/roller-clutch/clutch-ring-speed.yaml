title: The outer ring has a lower limit
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 8001 rpm
  housing_material: steel
  rotating: outer_ring
expect:
  status: failed
  rejected: {HF1216: speed}
