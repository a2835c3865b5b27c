title: The life law does not hold for a worm unit
pack: factor-comparison
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
expect:
  status: ok
  values: {service_factor: 1.0, conventional_factor: 1.0, bearing_life_factor: null}
  notices: [other_methods_not_for_worm]
