format: 1
title: Gear unit selection
description: >-
  Selects a gear unit for a torque, a speed and a duty: Bauer's service factor, moved to the catalog's rating basis,
  then heat and the loads on the output shaft.
example: gear-unit/pallet-conveyor
later_inputs: [maker, torque_law, least_service_factor, running_share, carries_people]

use:
  - service-factor
  - radial-load
  - drivesel.gear-makers
  - drivesel.gear-load
  - drivesel.gear-input-speed
  - drivesel.gear-rating-bound
  - drivesel.gear-heat
  - drivesel.gear-shaft
  - drivesel.falling-loads

sources:
  catalog: The ratings in the gear unit catalog

inputs:
  load_torque: {optional: false}
  output_speed: {optional: false}
  input_speed:
    label: Input speed
    usual: from 10 rpm
    symbol: n1
    group: Gear unit
    unit: rpm
    range: over 0
    default: 1400 rpm
    help: The motor's speed under load, from its nameplate. A four-pole motor at 50 Hz runs near 1400 rpm, and near 1750 rpm at 60 Hz.
  speed_tolerance:
    label: Speed tolerance
    group: Gear unit
    unit: "%"
    range: from 0 up to 100
    default: 10 %
    help: How far the process lets the real output speed differ from output_speed, either way.

rules:
  actual_speed:
    label: Actual output speed
    unit: rpm
    source: catalog, ratio
    formula: input_speed / part.ratio

  speed_deviation:
    label: Speed deviation
    unit: "%"
    source: catalog, ratio
    formula: abs(actual_speed - output_speed) / output_speed

  basis_factor:
    label: Rating basis factor
    range: over 0 up to 10
    source: bauer, 4 and 5.1
    cases:
      - when: {part.gear_type: helical or bevel or parallel_shaft}
        formula: (16 h / part.rating_hours) ^ (1 / 3)
        note: >-
          Bauer's factor 1.0 stands for 16 h a day, while about half of all makers rate for 8 h. The bearing life law of 5.1
          moves the factor to this part's basis. For 8 h it gives 1.26, which matches class I of table 5.2.1 (5.5 % short
          at 24 h) and exceeds classes II and III.
      - when: {part.gear_type: worm, part.rating_hours: from 8 h}
        then: 1.0
        source: bauer, 5.1 and 12.1
        note: Bauer's worm factor 1.0 stands for 8 h a day. The life law excludes worm gears, so a longer basis earns nothing.
      - when: {part.gear_type: worm, part.rating_hours: below 8 h}
        unknown: This worm unit is rated for under 8 h a day, and no law converts a worm rating to Bauer's 8 h.

  required_rating:
    label: Rating needed
    round: up
    help: The required torque, moved to the running time for which this part is rated.
    unit: Nm
    source: bauer, 2 and 5.1
    hit: first
    cases:
      - when: given(least_service_factor)
        formula: max(required_torque * basis_factor, least_service_factor * load_torque) * load_growth
      - when: {torque_law: quadratic}
        formula: required_torque * basis_factor * load_growth
      - otherwise: {formula: required_torque * basis_factor}

  input_power:
    label: Input power
    symbol: P1
    unit: kW
    source: catalog, efficiency
    formula: 2 * pi * actual_speed * actual_load_torque / running_efficiency

checks:
  gear_type:
    label: Gear type
    source: catalog, gear_type
    require: part.gear_type == gear_type
    advice: The catalog has no unit of the type asked for.
  output_speed:
    label: Output speed
    margin: false
    source: catalog, ratio
    require: speed_deviation <= speed_tolerance
    advice: No ratio gives this speed. Widen speed_tolerance, take a motor with other poles, or compare makers with maker=any.
  input_speed:
    label: Input speed covered by the ratings
    margin: false
    source: catalog, rated_input_speed
    require: >-
      if input_speed_range == "rated" then input_speed_deviation <= 10 %
      else lowest_input_speed <= input_speed <= highest_input_speed and input_speed_range != "beyond"
    else: unverified
    advice: The ratings do not reach this input speed. Ask the maker for ratings at your speed, and use them as your own catalog.
  torque:
    label: Rated torque
    source: bauer, 2
    require: permitted_torque >= required_rating

notices:
  mounting_not_checked:
    not_checked: true
    text: The mounting position with its oil fill, the fixings, and loads on the input shaft.

select:
  catalog: gear-units
  candidates: >-
    (not given(maker) or maker == "any" or (given(part.maker) and part.maker == maker))
    and (not part.added
    or (part.gear_type == gear_type and (compares_gear_makers or not (given(part.on_request) and part.on_request))))
  first: [gear_type, output_speed, input_speed, torque]
  rank: [part.housing_size, speed_deviation]
  rank_with_series: [housing_torque, part.housing_size, speed_deviation]
  try_other: [gear_type]
  nearest: {check: output_speed, value: actual_speed, wanted: output_speed}
  alternatives: [part.maker, part.size]
  factors: {needed: needed_service_factor, achieved: actual_service_factor}
  brief: {Speed: actual_speed, Rated torque: part.rated_torque}
  show: [part.maker, actual_speed, part.rated_torque, required_rating, needed_service_factor, actual_service_factor]

outputs: [load_class, service_factor, required_torque, radial_load]

plots:
  radial_load_along_shaft:
    label: Permitted radial load along the shaft
    when: shaft_is_pulled and lever_is_listed and given(part.shaft_length)
    sweep: load_position
    from: 0 mm
    to: part.shaft_length
    points: 50
    y: permitted_radial_load
