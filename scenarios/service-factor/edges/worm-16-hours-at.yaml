title: Worm unit with a day of 16 h
source: Danfoss Bauer EP 3200, 12.1
pack: service-factor
facts:
  hours_per_day: 16 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
expect:
  status: ok
  values: {load_class: I, service_factor: 1.25}
