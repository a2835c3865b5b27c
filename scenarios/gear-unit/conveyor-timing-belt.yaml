title: A belt needs no number of teeth
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: timing_belt
  pitch_diameter: 154.3 mm
expect:
  status: ok
  values: {load_class: II, service_factor: 1.35, radial_load: 4860.661 N}
  best: H062-29.33
