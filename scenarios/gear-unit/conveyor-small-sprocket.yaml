title: A small sprocket overloads the bearings
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: roller_chain
  teeth: 12
  pitch_diameter: 61.4 mm
expect:
  status: ok
  values: {radial_load: 13680.78 N}
  best: H082-27.88
  rejected: {H062-29.33: radial_load}
