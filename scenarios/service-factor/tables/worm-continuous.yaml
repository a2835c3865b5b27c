title: Every cell for worm units in continuous duty
source: Danfoss Bauer EP 3200, 12.1
pack: service-factor
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
  starts_per_hour: 0
  stated_class: I
  hours_per_day: 5 min
expect:
  values: {f1: 0.7}
variants:
  - {facts: {stated_class: I, hours_per_day: 30 min}, expect: {values: {f1: 0.8}}}
  - {facts: {stated_class: I, hours_per_day: 2 h}, expect: {values: {f1: 0.9}}}
  - {facts: {stated_class: I, hours_per_day: 6 h}, expect: {values: {f1: 1.0}}}
  - {facts: {stated_class: I, hours_per_day: 12 h}, expect: {values: {f1: 1.25}}}
  - {facts: {stated_class: I, hours_per_day: 20 h}, expect: {values: {f1: 1.4}}}
  - {facts: {stated_class: II, hours_per_day: 5 min}, expect: {values: {f1: 0.9}}}
  - {facts: {stated_class: II, hours_per_day: 30 min}, expect: {values: {f1: 1.0}}}
  - {facts: {stated_class: II, hours_per_day: 2 h}, expect: {values: {f1: 1.12}}}
  - {facts: {stated_class: II, hours_per_day: 6 h}, expect: {values: {f1: 1.25}}}
  - {facts: {stated_class: II, hours_per_day: 12 h}, expect: {values: {f1: 1.6}}}
  - {facts: {stated_class: II, hours_per_day: 20 h}, expect: {values: {f1: 1.8}}}
  - {facts: {stated_class: III, hours_per_day: 5 min}, expect: {values: {f1: 1.25}}}
  - {facts: {stated_class: III, hours_per_day: 30 min}, expect: {values: {f1: 1.4}}}
  - {facts: {stated_class: III, hours_per_day: 2 h}, expect: {values: {f1: 1.6}}}
  - {facts: {stated_class: III, hours_per_day: 6 h}, expect: {values: {f1: 1.8}}}
  - {facts: {stated_class: III, hours_per_day: 12 h}, expect: {values: {f1: 2.2}}}
  - {facts: {stated_class: III, hours_per_day: 20 h}, expect: {values: {f1: 2.5}}}
