title: Worm unit with a day of 4.1 h
source: Danfoss Bauer EP 3200, 12.1
pack: service-factor
facts:
  hours_per_day: 4.1 h
  starts_per_hour: 0
  inertia_factor: 2
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
expect:
  status: ok
  values: {load_class: II, service_factor: 1.25}
