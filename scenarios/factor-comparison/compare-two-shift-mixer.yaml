title: A mixer that runs through two shifts
pack: factor-comparison
facts:
  hours_per_day: 16 h
  starts_per_hour: 0
  inertia_factor: 2
  overload_ratio: 1.4
  transmission: flexible_coupling
expect:
  status: ok
  values:
    load_class: II
    bauer_factor: 1.25
    conventional_factor: 1.5
    eight_hour_basis_factor: 1.5
    sixteen_hour_basis_factor: 1.27
    agma_class: III
    agma_factor: 2.0
    din3990_factor: 1.5
    bearing_life_factor: 1.259921
  notices: [factors_need_their_basis, nema_factor_differs]
