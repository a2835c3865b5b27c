title: Aluminium hubs only
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  hub_material: aluminium
expect:
  status: ok
  allowed: [38-98A-AL]
  checks: {hub_material: pass}
  rejected: {38-98A-GJL: hub_material}
