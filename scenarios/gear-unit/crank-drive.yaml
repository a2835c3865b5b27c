title: A crank with its rod force given
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: crank
  radial_load: 13 kN
expect:
  status: ok
  best: H082-27.88
  rejected: {H062-29.33: radial_load}
