title: Worm unit with a day of 1 h
source: Danfoss Bauer EP 3200, 12.1 and 12.4
pack: service-factor
facts:
  hours_per_day: 1 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
expect:
  status: ok
  values: {load_class: I, service_factor: 0.8, f1: 0.8}
