title: Every cell of the AGMA table
source: Danfoss Bauer EP 3200, 3.3
pack: factor-comparison
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  starts_per_hour: 0
  stated_class: I
  hours_per_day: 8 h
expect:
  values: {agma_class: I, agma_factor: 1.0}
variants:
  - {facts: {stated_class: I, hours_per_day: 24 h}, expect: {values: {agma_class: II, agma_factor: 1.4}}}
  - {facts: {stated_class: II, hours_per_day: 8 h}, expect: {values: {agma_class: II, agma_factor: 1.4}}}
  - {facts: {stated_class: II, hours_per_day: 24 h}, expect: {values: {agma_class: III, agma_factor: 2.0}}}
  - {facts: {stated_class: III, hours_per_day: 8 h}, expect: {values: {agma_class: III, agma_factor: 2.0}}}
  - {facts: {stated_class: III, hours_per_day: 24 h}, expect: {values: {agma_class: null, agma_factor: null}}}
