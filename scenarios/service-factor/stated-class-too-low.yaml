title: A stated class does not lower the class
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 5
  overload_ratio: 1
  transmission: highly_flexible_coupling
  stated_class: I
expect:
  status: ok
  values: {load_class: III, service_factor: 1.45}
