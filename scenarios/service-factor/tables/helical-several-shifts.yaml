title: Every cell for helical units that switch in several shifts
source: Danfoss Bauer EP 3200, 11.2.2
pack: service-factor
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  hours_per_day: 16 h
  stated_class: I
  starts_per_hour: 50
expect:
  values: {service_factor: 1.3}
variants:
  - {facts: {stated_class: I, starts_per_hour: 500}, expect: {values: {service_factor: 1.45}}}
  - {facts: {stated_class: I, starts_per_hour: 2000}, expect: {values: {service_factor: 1.5}}}
  - {facts: {stated_class: II, starts_per_hour: 50}, expect: {values: {service_factor: 1.5}}}
  - {facts: {stated_class: II, starts_per_hour: 500}, expect: {values: {service_factor: 1.6}}}
  - {facts: {stated_class: II, starts_per_hour: 2000}, expect: {values: {service_factor: 1.65}}}
  - {facts: {stated_class: III, starts_per_hour: 50}, expect: {values: {service_factor: 1.75}}}
  - {facts: {stated_class: III, starts_per_hour: 500}, expect: {values: {service_factor: 1.8}}}
  - {facts: {stated_class: III, starts_per_hour: 2000}, expect: {values: {service_factor: 1.8}}}
