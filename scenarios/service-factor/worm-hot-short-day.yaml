title: Up to 1 h a day the temperature factor is left out
pack: service-factor
facts:
  hours_per_day: 1 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
  ambient_temperature: 55 degC
expect:
  status: ok
  values: {load_class: I, service_factor: 0.8, f3: 1.6}
