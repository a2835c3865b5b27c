title: The class II factor that is named for a shock-neutral element
source: Danfoss Bauer EP 3200, 11.1 and 11.4
pack: service-factor
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: hollow_shaft
  starts_per_hour: 0
  hours_per_day: 6 h
expect:
  values: {helical_f1_class_ii: 1.05}
variants:
  - {facts: {hours_per_day: 12 h}, expect: {values: {helical_f1_class_ii: 1.25}}}
  - {facts: {hours_per_day: 20 h}, expect: {values: {helical_f1_class_ii: 1.45}}}
