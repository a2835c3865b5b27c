title: Every cell of the DIN 3990 table
source: Danfoss Bauer EP 3200, 3.2
pack: factor-comparison
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  hours_per_day: 8 h
  starts_per_hour: 0
  shock: uniform
expect:
  values: {din3990_factor: 1.0}
variants:
  - {facts: {starts_per_hour: 0, shock: light}, expect: {values: {din3990_factor: 1.25}}}
  - {facts: {starts_per_hour: 0, shock: moderate}, expect: {values: {din3990_factor: 1.5}}}
  - {facts: {starts_per_hour: 0, shock: heavy}, expect: {values: {din3990_factor: 1.75}}}
  - {facts: {starts_per_hour: 50, shock: uniform}, expect: {values: {din3990_factor: 1.1}}}
  - {facts: {starts_per_hour: 50, shock: light}, expect: {values: {din3990_factor: 1.35}}}
  - {facts: {starts_per_hour: 50, shock: moderate}, expect: {values: {din3990_factor: 1.6}}}
  - {facts: {starts_per_hour: 50, shock: heavy}, expect: {values: {din3990_factor: 1.85}}}
