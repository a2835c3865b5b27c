title: Heat, not torque, sets the size
pack: gear-unit
facts:
  load_torque: 1500 Nm
  output_speed: 250 rpm
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1.2
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  allowed: [H142-5.27]
  values: {radial_load: 0 N}
  checks: {thermal: pass, radial_load: skipped, load_position: skipped}
  rejected: {H102-5.26: thermal}
  parts: {H142-5.27: {input_power: 43.46764 kW}}
