title: Worm unit in one shift with a start rate of 101 1/h
source: Danfoss Bauer EP 3200, 12.2.1
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 101 1/h
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
expect:
  status: ok
  values: {load_class: I, service_factor: 1.4}
