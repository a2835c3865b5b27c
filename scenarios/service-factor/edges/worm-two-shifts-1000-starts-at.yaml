title: Worm unit in two shifts with a start rate of 1000 1/h
source: Danfoss Bauer EP 3200, 12.2.2
pack: service-factor
facts:
  hours_per_day: 16 h
  starts_per_hour: 1000 1/h
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
expect:
  status: ok
  values: {load_class: I, service_factor: 1.6}
