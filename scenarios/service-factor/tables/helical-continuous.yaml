title: Every cell for helical units in continuous duty
source: Danfoss Bauer EP 3200, 11.1
pack: service-factor
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  starts_per_hour: 0
  stated_class: I
  hours_per_day: 6 h
expect:
  values: {service_factor: 0.8}
variants:
  - {facts: {stated_class: I, hours_per_day: 12 h}, expect: {values: {service_factor: 1.0}}}
  - {facts: {stated_class: I, hours_per_day: 20 h}, expect: {values: {service_factor: 1.2}}}
  - {facts: {stated_class: II, hours_per_day: 6 h}, expect: {values: {service_factor: 1.05}}}
  - {facts: {stated_class: II, hours_per_day: 12 h}, expect: {values: {service_factor: 1.25}}}
  - {facts: {stated_class: II, hours_per_day: 20 h}, expect: {values: {service_factor: 1.45}}}
  - {facts: {stated_class: III, hours_per_day: 6 h}, expect: {values: {service_factor: 1.45}}}
  - {facts: {stated_class: III, hours_per_day: 12 h}, expect: {values: {service_factor: 1.55}}}
  - {facts: {stated_class: III, hours_per_day: 20 h}, expect: {values: {service_factor: 1.7}}}
