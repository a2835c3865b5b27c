title: Belt conveyor with an even load
source: Danfoss Bauer EP 3200, 13.1
pack: service-factor
facts:
  hours_per_day: 6 h
  starts_per_hour: 0
  inertia_factor: 1.3
  overload_ratio: 1
  transmission: hollow_shaft
  gear_type: bevel
expect:
  status: ok
  values: {load_class: I, service_factor: 0.8}
  notices: [neutral_read_as_class_i]
