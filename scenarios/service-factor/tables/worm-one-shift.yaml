title: Every cell for worm units that switch in one shift
source: Danfoss Bauer EP 3200, 12.2.1
pack: service-factor
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
  hours_per_day: 6 h
  stated_class: I
  starts_per_hour: 50
expect:
  values: {service_factor: 1.25}
variants:
  - {facts: {stated_class: I, starts_per_hour: 500}, expect: {values: {service_factor: 1.4}}}
  - {facts: {stated_class: I, starts_per_hour: 2000}, expect: {values: {service_factor: 1.6}}}
  - {facts: {stated_class: II, starts_per_hour: 50}, expect: {values: {service_factor: 1.6}}}
  - {facts: {stated_class: II, starts_per_hour: 500}, expect: {values: {service_factor: 1.8}}}
  - {facts: {stated_class: II, starts_per_hour: 2000}, expect: {values: {service_factor: 2.0}}}
  - {facts: {stated_class: III, starts_per_hour: 50}, expect: {values: {service_factor: 1.8}}}
  - {facts: {stated_class: III, starts_per_hour: 500}, expect: {values: {service_factor: 2.0}}}
  - {facts: {stated_class: III, starts_per_hour: 2000}, expect: {values: {service_factor: 2.2}}}
