title: An inertia without an acceleration adds nothing
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  accelerated_inertia: 0.01 kgm2
expect:
  values: {required_torque: 10 Nm}
  notices: {inertia_left_out: true}
