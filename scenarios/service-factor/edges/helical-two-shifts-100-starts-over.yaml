title: Helical unit in two shifts with a start rate of 101 1/h
source: Danfoss Bauer EP 3200, 11.2.2
pack: service-factor
facts:
  hours_per_day: 16 h
  starts_per_hour: 101 1/h
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  values: {load_class: I, service_factor: 1.45}
