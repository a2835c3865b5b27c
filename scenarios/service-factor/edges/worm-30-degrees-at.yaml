title: Worm unit in an ambient of 30 degC
source: Danfoss Bauer EP 3200, 12.3
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
  ambient_temperature: 30 degC
expect:
  status: ok
  values: {load_class: I, service_factor: 1.1}
