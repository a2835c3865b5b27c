format: 1
title: Gear unit selection
description: >-
  Selects a gear unit for a torque, a speed and a duty: Bauer's service factor, moved to the catalog's rating basis,
  then heat and the loads on the output shaft.
example: gear-unit/pallet-conveyor

use: [service-factor, radial-load]

sources:
  catalog: The ratings in the gear unit catalog

inputs:
  load_torque: {optional: false}
  output_speed: {optional: false}
  input_speed:
    label: Input speed
    symbol: n1
    group: Gear unit
    unit: rpm
    range: over 0
    default: 1400 rpm
    help: The motor's speed under load, from its nameplate. A four-pole motor at 50 Hz runs near 1400 rpm.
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
    help: The required torque, moved to the running time for which this part is rated.
    unit: Nm
    source: bauer, 2 and 5.1
    formula: required_torque * basis_factor

  input_power:
    label: Input power
    symbol: P1
    unit: kW
    source: catalog, efficiency
    formula: 2 * pi * actual_speed * load_torque / part.efficiency

  load_distance:
    label: Shoulder to radial load
    symbol: xF
    unit: mm
    source: catalog, shaft_length
    formula: if given(load_position) then load_position else part.shaft_length / 2

  permitted_radial_load:
    label: Permitted radial load
    unit: N
    source: catalog, rated_radial_load and max_radial_load
    formula: min(part.rated_radial_load * part.bearing_lever / (part.bearing_offset + load_distance), part.max_radial_load)

checks:
  gear_type:
    label: Gear type
    source: catalog, gear_type
    require: part.gear_type == gear_type
    advice: >-
      The catalog has no unit of the type asked for. The bundled one holds helical and worm units only; select from your own
      with --catalog FILE.
  output_speed:
    label: Output speed
    source: catalog, ratio
    require: speed_deviation <= speed_tolerance
  input_speed:
    label: Input speed near the rated one
    source: catalog, rated_input_speed
    note: The ratings are listed for one input speed. They are taken to hold within 10 % of it, and are not known beyond.
    require: abs(input_speed - part.rated_input_speed) / part.rated_input_speed <= 10 %
    else: unverified
    advice: >-
      The catalog's ratings hold near its rated input speed only, which is 1400 rpm in the bundled one. Ask the maker for
      ratings at your speed, and give them with --catalog.
  torque:
    label: Rated torque
    source: bauer, 2
    require: part.rated_torque >= required_rating
  thermal:
    label: Thermal power
    source: catalog, thermal_power
    when: given(part.thermal_power) and hours_per_day > 1 h
    require: part.thermal_power >= input_power
  radial_load:
    label: Radial load
    source: catalog, rated_radial_load and max_radial_load
    when: element_loads_shaft or radial_load > 0
    require: permitted_radial_load >= radial_load
  load_position:
    label: Load acts on the shaft
    source: catalog, shaft_length
    when: element_loads_shaft or radial_load > 0
    require: part.shaft_length >= load_distance
  axial_load:
    label: Axial load
    source: rd, 4.1.6
    note: The catalog lists no axial rating. A fifth of the radial rating is the RD catalogue's rule, and other makers use it too.
    when: axial_load > 0 or given(part.rated_radial_load)
    require: 0.2 * part.rated_radial_load >= axial_load

notices:
  warm_ambient:
    level: warning
    source: catalog, thermal_power
    when: ambient_temperature > 25 degC and hours_per_day > 1 h
    text: Thermal ratings hold at 25 degC. At {ambient_temperature} a unit sheds less heat; ask the maker how much less.
  heat_not_checked:
    not_checked: true
    level: warning
    source: catalog, thermal_power
    when: not given(part.thermal_power)
    text: The catalog lists no thermal power for this unit, so heat is not checked.

select:
  catalog: gear-units
  rank: [part.housing_size, speed_deviation]
  show: [actual_speed, part.rated_torque, required_rating]

outputs: [load_class, service_factor, required_torque, radial_load]

plots:
  radial_load_along_shaft:
    label: Permitted radial load along the shaft
    when: element_loads_shaft or radial_load > 0
    sweep: load_position
    from: 0 mm
    to: part.shaft_length
    points: 50
    y: permitted_radial_load
