title: Temperature does not change a helical factor
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  ambient_temperature: -25 degC
expect:
  status: ok
  values: {load_class: I, service_factor: 0.8, f3: null}
  notices: [temperature_not_covered]
