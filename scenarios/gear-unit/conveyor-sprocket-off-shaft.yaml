title: A load beyond the end of the shaft needs a longer one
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
  load_position: 81 mm
expect:
  status: ok
  best: H082-27.88
  rejected: {H062-29.33: load_position}
