title: The ratings are not known further from their input speed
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
  pitch_diameter: 154.3 mm
  input_speed: 1541 rpm
expect:
  status: unverified
  best: null
  unverified: {H062-32: input_speed}
