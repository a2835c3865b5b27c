title: Overload ratio of 2
source: Danfoss Bauer EP 3200, 6.2
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 2
  transmission: highly_flexible_coupling
expect:
  status: ok
  values: {load_class: III, service_factor: 1.45}
