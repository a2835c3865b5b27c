title: An ambient beyond the Bauer table does not stop the other methods
pack: factor-comparison
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
  ambient_temperature: 60 degC
expect:
  status: ok
  values: {bauer_factor: null, service_factor: null, conventional_factor: 1.0}
