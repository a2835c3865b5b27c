format: 1
title: Service factor of a gear unit
description: >-
  The load class and service factor of a geared motor by the Danfoss Bauer method, from running time, starts, inertia,
  overloads and the transmission element.
example: service-factor/bauer-13-2-chain-conveyor

use: [bauer-guide, load-torque, duty, load-class, helical-factors, worm-factors]

rules:
  f1:
    label: Continuous-duty factor
    symbol: f1
    range: from 0.5 up to 20
    source: bauer, 11.1 and 12.1
    cases:
      - when: {gear_type: helical or bevel or parallel_shaft}
        formula: helical_f1
      - when: {gear_type: worm}
        formula: worm_f1

  f2:
    label: Switching factor
    symbol: f2
    range: from 0.5 up to 20
    source: bauer, 11.2 and 12.2
    cases:
      - when: {gear_type: helical or bevel or parallel_shaft, hours_per_day: up to 8 h}
        formula: helical_f2_one_shift
      - when: {gear_type: helical or bevel or parallel_shaft, hours_per_day: over 8 h}
        formula: helical_f2_multi_shift
      - when: {gear_type: worm, hours_per_day: up to 8 h}
        formula: worm_f2_one_shift
      - when: {gear_type: worm, hours_per_day: over 8 h}
        formula: worm_f2_multi_shift

  duty_factor:
    label: Factor for the kind of duty
    range: from 0.5 up to 20
    source: bauer, 11.3 and 12.4
    cases:
      - when: {duty: continuous}
        formula: f1
      - when: {duty: switching}
        formula: f2
      - when: {duty: mixed}
        formula: max(f1, f2)
        note: >-
          Only 12.4 speaks of mixed duty; its rule is applied to every gear type. The first column of f2 then serves even
          at one start an hour or fewer.

  service_factor:
    label: Service factor
    round: up
    symbol: f
    range: from 0.5 up to 20
    source: bauer, 11.3 and 12.4
    hit: first
    cases:
      - when: {gear_type: helical or bevel or parallel_shaft}
        formula: duty_factor
      # These two come first because a day of up to 1 h does not read f3, and so would miss its limits.
      - when: {gear_type: worm, ambient_temperature: below -10}
        stop: The method does not cover a worm unit below -10 degC, however short the day. Ask the maker.
        source: bauer, 12.3
      - when: {gear_type: worm, ambient_temperature: over 55}
        stop: The method does not cover a worm unit above 55 degC, however short the day. Ask the maker.
        source: bauer, 12.3
      - when: {gear_type: worm, hours_per_day: up to 1 h}
        formula: duty_factor
      - when: {gear_type: worm, hours_per_day: over 1 h}
        formula: max(duty_factor, f3)

  required_torque:
    label: Required torque
    round: up
    symbol: MN
    unit: Nm
    source: bauer, 2
    formula: service_factor * load_torque

notices:
  worm_continuous_factor_higher:
    level: warning
    source: bauer, 12.1, 12.2 and 12.4
    when: gear_type == "worm" and duty == "switching" and f1 > f2
    text: >-
      Continuous running would need a factor of {f1}, more than the {f2} for start-stop duty. If the unit also runs for long
      spells, give mixed_duty=true.
  temperature_not_covered:
    not_checked: true
    level: warning
    source: bauer, 11.3 and 12.3
    when: gear_type != "worm" and not (-10 degC <= ambient_temperature <= 55 degC)
    text: This factor makes no allowance for {ambient_temperature}. Ask the maker about lubricant and seals.

outputs: [load_class, service_factor, required_torque]

plots:
  factor_by_hours:
    label: Service factor by running time
    sweep: hours_per_day
    from: 0.1 h
    to: 24 h
    points: 240
    y: service_factor
  factor_by_starts:
    label: Service factor by starts per hour
    sweep: starts_per_hour
    from: 0 1/h
    to: max(1200 1/h, starts_per_hour)
    points: 241
    y: service_factor
