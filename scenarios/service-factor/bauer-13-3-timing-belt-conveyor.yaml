title: Pallet conveyor driven by a timing belt
source: Danfoss Bauer EP 3200, 13.3
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: timing_belt
expect:
  status: ok
  values: {load_class: II, service_factor: 1.35}
  notices: []
