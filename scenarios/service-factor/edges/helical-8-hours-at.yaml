title: Helical unit with a day of 8 h
source: Danfoss Bauer EP 3200, 11.1 and 11.2
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  values: {load_class: I, service_factor: 0.8, f2: 0.95}
