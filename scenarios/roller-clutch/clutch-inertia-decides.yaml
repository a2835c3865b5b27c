title: Inertia takes the torque past the largest rating
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 121 Nm
  speed: 1000 rpm
  housing_material: steel
  accelerated_inertia: 0.01 kgm2
  angular_acceleration: 10 rad/s2
expect:
  status: failed
  values: {required_torque: 121.1 Nm}
  rejected: {HF3520: torque}
