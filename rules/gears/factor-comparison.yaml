format: 1
title: Service factors side by side
description: One duty under Bauer's method, the conventional table, other makers' tables, AGMA, DIN 3990 and the bearing life law.
example: factor-comparison/compare-two-shift-mixer

use: [service-factor]

inputs:
  shock:
    label: Shocks to DIN 3990
    group: Other methods
    choices: [uniform, light, moderate, heavy]
    optional: true
    derive: if load_class == "I" then "uniform" else if load_class == "II" then "moderate" else "heavy"
    # No `worse`: the grade that a specification names belongs to another method than the load class.
    source: bauer, 3.2
    note: DIN has four grades of shock to Bauer's three classes. Class II is read as moderate, the higher of the middle two.
    help: The driven machine's grade of shock, if a specification to DIN 3990 names one. Otherwise it follows from the load class.
  rating_hours:
    label: Rating basis
    group: Other methods
    unit: h
    range: over 0 up to 24
    default: 8 h
    source: bauer, 4
    help: The daily running time at which the maker's service factor chart shows 1.0 for an even load.

rules:
  # The temperature limits are Bauer's alone, so here they withhold that one factor and let the other methods answer.
  bauer_factor:
    label: Bauer service factor
    range: from 0.5 up to 20
    source: bauer, 11 and 12
    hit: first
    cases:
      - when: gear_type == "worm" and not given(f3)
        unknown: Bauer does not cover a worm unit at this ambient temperature, and no other method here allows for it. Ask the maker.
        source: bauer, 12.3
      - otherwise: {formula: service_factor}

  conventional_factor:
    label: Conventional factor
    range: from 0.5 up to 20
    source: bauer, 4
    note: The table is printed for 3, 8, 16 and 24 h. A time between two columns takes the longer one.
    table:
      rows: load_class
      columns: hours_per_day
      headings: [up to 3 h, over 3 h up to 8 h, over 8 h up to 16 h, over 16 h up to 24 h]
      values:
        I:   [0.8,  1.0,  1.25, 1.6]
        II:  [1.0,  1.25, 1.5,  1.8]
        III: [1.25, 1.6,  1.8,  2.0]

  continuous_class:
    label: Load class in continuous duty
    scale: load_classes
    source: bauer, 5.2
    cases:
      - when: {duty: continuous}
        formula: load_class
      - when: {duty: switching or mixed}
        unknown: Tables 5.2.1 and 5.2.2 hold for continuous duty only.

  eight_hour_basis_factor:
    label: Factor on ratings for 8 h
    range: from 0.5 up to 20
    source: bauer, 5.2.1
    table:
      rows: continuous_class
      columns: hours_per_day
      headings: [up to 8 h, over 8 h up to 16 h, over 16 h up to 24 h]
      values:
        I:   [1.0,  1.25, 1.6]
        II:  [1.25, 1.5,  1.7]
        III: [1.75, 1.9,  2.0]

  sixteen_hour_basis_factor:
    label: Factor on ratings for 16 h
    range: from 0.5 up to 20
    source: bauer, 5.2.2
    table:
      rows: continuous_class
      columns: hours_per_day
      headings: [up to 8 h, over 8 h up to 16 h, over 16 h up to 24 h]
      values:
        I:   [0.8, 1.0,  1.2]
        II:  [1.1, 1.27, 1.43]
        III: [1.4, 1.53, 1.65]

  agma_class:
    label: AGMA 460.05 class
    choices: [I, II, III]
    source: bauer, 3.3
    note: >-
      AGMA's uniform, moderate and heavy shocks are read as load classes I, II and III. It is printed for 8 and 24 h; a time
      between takes the longer one.
    table:
      rows: load_class
      columns: hours_per_day
      headings: [up to 8 h, over 8 h up to 24 h]
      values:
        I:   [I,   II]
        II:  [II,  III]
        III: [III, {unknown: AGMA 460.05 has no class for heavy shocks over 8 h a day.}]

  agma_factor:
    label: AGMA 460.05 factor
    range: from 0.5 up to 20
    source: bauer, 3.3
    table:
      rows: agma_class
      values: {I: 1.0, II: 1.4, III: 2.0}

  din3990_factor:
    label: DIN 3990-1 application factor
    symbol: KA
    range: from 0.5 up to 20
    source: bauer, 3.2
    note: The table does not say where switching duty begins. Bauer's edge of one start an hour is used.
    table:
      rows: duty
      columns: shock
      headings: [uniform, light, moderate, heavy]
      values:
        continuous:         [1.0, 1.25, 1.5, 1.75]
        switching or mixed: [1.1, 1.35, 1.6, 1.85]

  bearing_life_factor:
    label: Bearing life factor
    symbol: fB
    range: over 0
    source: bauer, 5.1
    cases:
      - when: {gear_type: helical or bevel or parallel_shaft}
        formula: max((hours_per_day / rating_hours) ^ (1 / 3), 0.8)
      - when: {gear_type: worm}
        unknown: The bearing life law does not hold for worm gears, whose teeth wear.

notices:
  factors_need_their_basis:
    level: warning
    source: bauer, 4
    text: >-
      A factor means something only beside ratings of the same basis. A lower figure here is not a smaller unit, and one
      maker's factor must not be put on another's ratings.
  other_methods_not_for_worm:
    level: warning
    source: bauer, 3.2 and 5.2
    when: gear_type == "worm"
    text: Only Bauer's factor allows for worm gears here. DIN 3990 is for cylindrical gears, and the other tables name no gear type.
  nema_factor_differs:
    level: info
    source: bauer, 3.4
    text: The service factor on a NEMA motor's nameplate is another thing. It is the overload that the motor may carry.

outputs:
  - load_class
  - bauer_factor
  - conventional_factor
  - eight_hour_basis_factor
  - sixteen_hour_basis_factor
  - agma_class
  - agma_factor
  - din3990_factor
  - bearing_life_factor
