title: AGMA has no class for heavy shocks round the clock
pack: factor-comparison
facts:
  hours_per_day: 24 h
  starts_per_hour: 0
  inertia_factor: 10
  overload_ratio: 1
  transmission: hollow_shaft
expect:
  status: ok
  values:
    load_class: III
    bauer_factor: 1.7
    conventional_factor: 2.0
    eight_hour_basis_factor: 2.0
    sixteen_hour_basis_factor: 1.65
    agma_class: null
    agma_factor: null
    din3990_factor: 1.75
    bearing_life_factor: 1.44225
