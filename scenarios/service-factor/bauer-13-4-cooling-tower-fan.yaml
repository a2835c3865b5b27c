title: Cooling tower fan
source: Danfoss Bauer EP 3200, 13.4
pack: service-factor
facts:
  hours_per_day: 24 h
  starts_per_hour: 0
  inertia_factor: 10
  overload_ratio: 1
  transmission: hollow_shaft
expect:
  status: ok
  values: {load_class: III, service_factor: 1.7}
  notices: []
