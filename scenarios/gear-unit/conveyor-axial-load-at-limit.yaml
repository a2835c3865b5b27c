title: An axial load of a fifth of the radial rating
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
  axial_load: 2400 N
expect:
  status: ok
  best: H062-29.33
