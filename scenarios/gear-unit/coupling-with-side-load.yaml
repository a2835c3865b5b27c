title: A radial load that is given counts behind a coupling too
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1.2
  overload_ratio: 1
  transmission: highly_flexible_coupling
  radial_load: 9 kN
expect:
  status: ok
  best: H062-29.33
  rejected: {H052-28.44: radial_load}
