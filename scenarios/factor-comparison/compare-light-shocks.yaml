title: A short day with the DIN grade given
pack: factor-comparison
facts:
  hours_per_day: 3 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  shock: light
expect:
  status: ok
  values:
    load_class: I
    bauer_factor: 0.8
    conventional_factor: 0.8
    eight_hour_basis_factor: 1.0
    sixteen_hour_basis_factor: 0.8
    agma_class: I
    agma_factor: 1.0
    din3990_factor: 1.25
    bearing_life_factor: 0.8
