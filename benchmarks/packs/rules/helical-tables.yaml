format: 1
title: The Bauer helical tables
description: For the benchmarks only. To size a gear unit, use the pack service-factor.

sources:
  bauer: H. Greiner, Service Factors, Danfoss Bauer EP 3200 (Russian edition)

scales:
  load_classes: [I, II, III]

inputs:
  hours_per_day: {unit: h, range: over 0 up to 24}
  starts_per_hour: {unit: 1/h, range: from 0}
  inertia_factor: {range: from 1}
  overload_ratio: {range: over 0}
  transmission: {choices: [highly_flexible_coupling, rigid_coupling, v_belt, jaw_coupling, roller_chain]}

rules:
  class_by_inertia:
    scale: load_classes
    source: bauer, 11.4
    table:
      rows: inertia_factor
      values: {up to 1.3: I, over 1.3 up to 4: II, over 4: III}

  class_by_overload:
    scale: load_classes
    source: bauer, 11.4
    table:
      rows: overload_ratio
      values:
        up to 1: I
        over 1 up to 1.6: II
        over 1.6 up to 2: III
        over 2: {stop: No service factor covers an overload ratio above 2.}

  class_by_transmission:
    scale: load_classes
    source: bauer, 11.4 and 14.1
    table:
      rows: transmission
      columns: starts_per_hour
      headings: [up to 1, over 1]
      values:
        highly_flexible_coupling:     [I,   I]
        rigid_coupling or v_belt:     [I,   II]
        jaw_coupling or roller_chain: [III, III]

  load_class:
    source: bauer, 11.4
    formula: max(class_by_inertia, class_by_overload, class_by_transmission)

  f1:
    source: bauer, 11.1
    table:
      rows: load_class
      columns: hours_per_day
      headings: [up to 8 h, over 8 h up to 16 h, over 16 h]
      values:
        I:   [0.8,  1.0,  1.2]
        II:  [1.05, 1.25, 1.45]
        III: [1.45, 1.55, 1.7]

  f2_one_shift:
    source: bauer, 11.2.1
    table:
      rows: load_class
      columns: starts_per_hour
      headings: [up to 100, over 100 up to 1000, over 1000]
      values:
        I:   [0.95, 1.1,  1.15]
        II:  [1.2,  1.35, 1.4]
        III: [1.55, 1.6,  1.6]

  f2_multi_shift:
    source: bauer, 11.2.2
    table:
      rows: load_class
      columns: starts_per_hour
      headings: [up to 100, over 100 up to 1000, over 1000]
      values:
        I:   [1.3,  1.45, 1.5]
        II:  [1.5,  1.6,  1.65]
        III: [1.75, 1.8,  1.8]

  service_factor:
    source: bauer, 11.3
    cases:
      - {when: {starts_per_hour: up to 1}, formula: f1}
      - {when: {starts_per_hour: over 1, hours_per_day: up to 8 h}, formula: f2_one_shift}
      - {when: {starts_per_hour: over 1, hours_per_day: over 8 h}, formula: f2_multi_shift}

outputs: [load_class, service_factor]
