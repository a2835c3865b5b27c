title: An inertia without an acceleration cannot be judged
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  accelerated_inertia: 0.01 kgm2
expect:
  status: unverified
  checks: {inertia_torque: unknown}
  values: {required_torque: 10 Nm}
  notices: {inertia_left_out: true}
