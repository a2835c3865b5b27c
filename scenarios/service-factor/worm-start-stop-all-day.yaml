title: A worm factor for start-stop duty lies below that for continuous running
pack: service-factor
facts:
  hours_per_day: 24 h
  starts_per_hour: 50
  inertia_factor: 5
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
expect:
  status: ok
  values: {load_class: III, service_factor: 2.0, f1: 2.5}
  notices: [worm_continuous_factor_higher]
