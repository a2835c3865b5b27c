title: Overload ratio of 1.61
source: Danfoss Bauer EP 3200, 11.4
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1.61
  transmission: highly_flexible_coupling
expect:
  status: ok
  values: {load_class: III, service_factor: 1.45}
  notices: [jam_not_covered]
