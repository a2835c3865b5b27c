title: Coupling twist of 5 deg
source: Danfoss Bauer EP 3200, 11.4
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 10
  inertia_factor: 1
  overload_ratio: 1
  transmission: flexible_coupling
  twist_angle: 5 deg
expect:
  status: ok
  values: {load_class: II, service_factor: 1.2}
