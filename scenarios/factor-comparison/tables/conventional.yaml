title: Every cell of the conventional table
source: Danfoss Bauer EP 3200, 4
pack: factor-comparison
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  starts_per_hour: 0
  stated_class: I
  hours_per_day: 3 h
expect:
  values: {conventional_factor: 0.8}
variants:
  - {facts: {stated_class: I, hours_per_day: 8 h}, expect: {values: {conventional_factor: 1.0}}}
  - {facts: {stated_class: I, hours_per_day: 16 h}, expect: {values: {conventional_factor: 1.25}}}
  - {facts: {stated_class: I, hours_per_day: 24 h}, expect: {values: {conventional_factor: 1.6}}}
  - {facts: {stated_class: II, hours_per_day: 3 h}, expect: {values: {conventional_factor: 1.0}}}
  - {facts: {stated_class: II, hours_per_day: 8 h}, expect: {values: {conventional_factor: 1.25}}}
  - {facts: {stated_class: II, hours_per_day: 16 h}, expect: {values: {conventional_factor: 1.5}}}
  - {facts: {stated_class: II, hours_per_day: 24 h}, expect: {values: {conventional_factor: 1.8}}}
  - {facts: {stated_class: III, hours_per_day: 3 h}, expect: {values: {conventional_factor: 1.25}}}
  - {facts: {stated_class: III, hours_per_day: 8 h}, expect: {values: {conventional_factor: 1.6}}}
  - {facts: {stated_class: III, hours_per_day: 16 h}, expect: {values: {conventional_factor: 1.8}}}
  - {facts: {stated_class: III, hours_per_day: 24 h}, expect: {values: {conventional_factor: 2.0}}}
