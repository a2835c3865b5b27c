title: Every cell for ratings on a basis of eight hours
source: Danfoss Bauer EP 3200, 5.2.1
pack: factor-comparison
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  starts_per_hour: 0
  stated_class: I
  hours_per_day: 8 h
expect:
  values: {eight_hour_basis_factor: 1.0}
variants:
  - {facts: {stated_class: I, hours_per_day: 16 h}, expect: {values: {eight_hour_basis_factor: 1.25}}}
  - {facts: {stated_class: I, hours_per_day: 24 h}, expect: {values: {eight_hour_basis_factor: 1.6}}}
  - {facts: {stated_class: II, hours_per_day: 8 h}, expect: {values: {eight_hour_basis_factor: 1.25}}}
  - {facts: {stated_class: II, hours_per_day: 16 h}, expect: {values: {eight_hour_basis_factor: 1.5}}}
  - {facts: {stated_class: II, hours_per_day: 24 h}, expect: {values: {eight_hour_basis_factor: 1.7}}}
  - {facts: {stated_class: III, hours_per_day: 8 h}, expect: {values: {eight_hour_basis_factor: 1.75}}}
  - {facts: {stated_class: III, hours_per_day: 16 h}, expect: {values: {eight_hour_basis_factor: 1.9}}}
  - {facts: {stated_class: III, hours_per_day: 24 h}, expect: {values: {eight_hour_basis_factor: 2.0}}}
