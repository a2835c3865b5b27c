title: No unit is strong enough
pack: gear-unit
facts:
  load_torque: 9000 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: roller_chain
  teeth: 19
  pitch_diameter: 154.3 mm
expect:
  status: failed
  best: null
  rejected: {H142-32.24: torque}
