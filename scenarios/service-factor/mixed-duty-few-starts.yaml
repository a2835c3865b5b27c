title: Mixed duty takes the switching factor even without starts
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: hollow_shaft
  mixed_duty: true
expect:
  status: ok
  values: {load_class: II, service_factor: 1.2, f1: 1.05, f2: 1.2}
