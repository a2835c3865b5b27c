title: The tables for continuous duty have no entry for a start-stop drive
pack: factor-comparison
facts:
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: roller_chain
expect:
  status: ok
  values:
    load_class: III
    bauer_factor: 1.6
    conventional_factor: 1.6
    eight_hour_basis_factor: null
    sixteen_hour_basis_factor: null
    agma_class: III
    agma_factor: 2.0
    din3990_factor: 1.85
    bearing_life_factor: 1.0
