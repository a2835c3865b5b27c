title: Mixed duty takes the higher of the two factors
pack: service-factor
facts:
  hours_per_day: 24 h
  starts_per_hour: 50
  inertia_factor: 5
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
  mixed_duty: true
expect:
  status: ok
  values: {load_class: III, service_factor: 2.5}
  notices: []
