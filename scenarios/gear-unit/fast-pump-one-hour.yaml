title: Up to 1 h a day heat is not checked
pack: gear-unit
facts:
  load_torque: 1500 Nm
  output_speed: 250 rpm
  hours_per_day: 1 h
  starts_per_hour: 0
  inertia_factor: 1.2
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  best: H102-5.26
  checks: {thermal: skipped}
