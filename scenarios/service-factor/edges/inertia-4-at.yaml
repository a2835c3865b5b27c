title: Inertia factor of 4
source: Danfoss Bauer EP 3200, 11.4
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 4
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  values: {load_class: II, service_factor: 1.05}
