title: A neutral element is class II for a worm unit in continuous duty
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: hollow_shaft
  gear_type: worm
expect:
  status: ok
  values: {load_class: II, service_factor: 1.25}
