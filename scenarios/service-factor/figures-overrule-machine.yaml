title: Known figures decide over the usual class
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  machine: stone_crusher
expect:
  status: ok
  values: {load_class: I, service_factor: 0.8}
  notices: [machine_usually_higher]
