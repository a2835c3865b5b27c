title: The life law on a basis of 16 h
source: Danfoss Bauer EP 3200, 5.1
pack: factor-comparison
tolerance: 0.005
facts:
  hours_per_day: 24 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  rating_hours: 16 h
expect:
  status: ok
  values: {bearing_life_factor: 1.14, service_factor: 1.2}
