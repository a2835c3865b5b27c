format: 1
title: Roller clutch, built-in bearing
internal: true
use: [clutch-duty]

sources:
  iko: IKO needle roller bearing catalogue, static safety factors
  iso281: ISO 281, Rolling bearings, dynamic load ratings and rating life

inputs:
  radial_load:
    label: Radial load on the clutch
    symbol: Fr
    unit: N
    range: from 0
    default: 0 N
    group: Bearing
    help: From the shaft's support reactions. Count only what the clutch itself carries, not what other bearings take.
  external_bearing:
    label: Another bearing centres the shaft
    type: boolean
    default: true
    group: Bearing
    help: From the assembly drawing. Say no if the clutch must hold the shaft concentric by itself.
  required_life:
    label: Required bearing life
    unit: h
    range: over 0
    optional: true
    group: Bearing
    help: Hours of overrunning under the radial load, from the machine's specification.

rules:
  permitted_radial_load:
    label: Permitted radial load
    unit: N
    source: schaeffler, pp. 793, 803
    cases:
      - when: {part.bearing: none}
        then: 0 N
      - when: {part.bearing: plain, speed: 0}
        formula: part.max_radial_load
      - when: {part.bearing: plain, speed: over 0}
        formula: min(part.max_radial_load, part.max_load_speed / speed)
      - when: {part.bearing: rolling}
        formula: part.static_rating / 3
        source: iko
        note: >-
          Schaeffler lists the static rating but no safety factor for it. The factor of 3 is what IKO asks of
          drawn cup needle bearings.

  bearing_life:
    label: Rating life of the bearing
    symbol: L10h
    unit: h
    source: iso281
    hit: first
    cases:
      - when: {part.bearing: rolling, radial_load: over 0, speed: over 0}
        formula: (part.dynamic_rating / radial_load) ^ (10 / 3) * 1000000 / speed
      - when: {part.bearing: plain}
        unknown: The catalogue has no way to calculate the life of a plain bearing.
      - otherwise: {unknown: Only a rolling bearing that turns under load has a rating life.}

checks:
  bearing:
    label: Built-in bearing
    source: schaeffler, pp. 791-792
    when: radial_load > 0 or not external_bearing
    require: part.bearing != "none"
  radial_load:
    label: Radial load
    source: schaeffler, pp. 793, 803
    when: radial_load > 0 and part.bearing != "none"
    require: radial_load <= permitted_radial_load
    advice: Carry the radial load on a separate bearing, and give radial_load as 0.
  life:
    label: Bearing life
    source: iso281
    when: >-
      given(required_life) and radial_load > 0
      and (part.bearing == "plain" or (part.bearing == "rolling" and speed > 0))
    require: bearing_life >= required_life

notices:
  life_of_bearing_only:
    not_checked: true
    level: info
    source: schaeffler, p. 803
    when: given(required_life)
    text: The required life is checked only for a built-in bearing under load. The catalogue gives no life for the locking parts.
