title: An acceleration that is stated as 0 stands
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 20 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 16 mm
  accelerated_inertia: 0.01 kgm2
  angular_acceleration: 0 rad/s2
expect:
  status: ok
  checks: {inertia_torque: pass}
