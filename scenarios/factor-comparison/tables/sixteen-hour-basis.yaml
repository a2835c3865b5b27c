title: Every cell for ratings on a basis of sixteen hours
source: Danfoss Bauer EP 3200, 5.2.2
pack: factor-comparison
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  starts_per_hour: 0
  stated_class: I
  hours_per_day: 8 h
expect:
  values: {sixteen_hour_basis_factor: 0.8}
variants:
  - {facts: {stated_class: I, hours_per_day: 16 h}, expect: {values: {sixteen_hour_basis_factor: 1.0}}}
  - {facts: {stated_class: I, hours_per_day: 24 h}, expect: {values: {sixteen_hour_basis_factor: 1.2}}}
  - {facts: {stated_class: II, hours_per_day: 8 h}, expect: {values: {sixteen_hour_basis_factor: 1.1}}}
  - {facts: {stated_class: II, hours_per_day: 16 h}, expect: {values: {sixteen_hour_basis_factor: 1.27}}}
  - {facts: {stated_class: II, hours_per_day: 24 h}, expect: {values: {sixteen_hour_basis_factor: 1.43}}}
  - {facts: {stated_class: III, hours_per_day: 8 h}, expect: {values: {sixteen_hour_basis_factor: 1.4}}}
  - {facts: {stated_class: III, hours_per_day: 16 h}, expect: {values: {sixteen_hour_basis_factor: 1.53}}}
  - {facts: {stated_class: III, hours_per_day: 24 h}, expect: {values: {sixteen_hour_basis_factor: 1.65}}}
