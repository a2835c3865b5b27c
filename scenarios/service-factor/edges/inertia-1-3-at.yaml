title: Inertia factor of 1.3
source: Danfoss Bauer EP 3200, 11.4
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1.3
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  values: {load_class: I, service_factor: 0.8}
