title: Pallet conveyor driven by a chain
source: Danfoss Bauer EP 3200, 13.2
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: roller_chain
expect:
  status: ok
  values:
    class_by_inertia: I
    class_by_overload: II
    class_by_transmission: III
    load_class: III
    service_factor: 1.6
  notices: [transmission_sets_class]
