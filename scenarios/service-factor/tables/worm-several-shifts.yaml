title: Every cell for worm units that switch in several shifts
source: Danfoss Bauer EP 3200, 12.2.2
pack: service-factor
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
  hours_per_day: 16 h
  stated_class: I
  starts_per_hour: 50
expect:
  values: {service_factor: 1.4}
variants:
  - {facts: {stated_class: I, starts_per_hour: 500}, expect: {values: {service_factor: 1.6}}}
  - {facts: {stated_class: I, starts_per_hour: 2000}, expect: {values: {service_factor: 1.8}}}
  - {facts: {stated_class: II, starts_per_hour: 50}, expect: {values: {service_factor: 1.8}}}
  - {facts: {stated_class: II, starts_per_hour: 500}, expect: {values: {service_factor: 2.0}}}
  - {facts: {stated_class: II, starts_per_hour: 2000}, expect: {values: {service_factor: 2.2}}}
  - {facts: {stated_class: III, starts_per_hour: 50}, expect: {values: {service_factor: 2.0}}}
  - {facts: {stated_class: III, starts_per_hour: 500}, expect: {values: {service_factor: 2.2}}}
  - {facts: {stated_class: III, starts_per_hour: 2000}, expect: {values: {service_factor: 2.5}}}
