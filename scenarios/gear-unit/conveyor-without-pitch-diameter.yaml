title: Without a pitch diameter the radial load is not checked
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: roller_chain
  teeth: 19
expect:
  status: unverified
  best: null
  unverified: {H062-29.33: radial_load}
