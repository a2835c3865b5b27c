title: Helical unit with a day of 4.1 h
source: Danfoss Bauer EP 3200, 11.1
pack: service-factor
facts:
  hours_per_day: 4.1 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  values: {load_class: I, service_factor: 0.8}
  notices: {short_day: false}
