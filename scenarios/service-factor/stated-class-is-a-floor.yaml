title: The class is never below the stated one
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: roller_chain
  stated_class: III
expect:
  status: ok
  values: {load_class: III, service_factor: 1.45}
  notices: {transmission_sets_class: false}
