title: No method is offered without a load class
pack: factor-comparison
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 2.5
  transmission: highly_flexible_coupling
expect:
  status: out_of_scope
  values: {conventional_factor: null, din3990_factor: null}
