format: 1
namespace: drivesel
title: Gear unit, ratings at another input speed
internal: true

rules:
  input_speed_deviation:
    label: Input speed, off the rated one
    unit: "%"
    source: catalog, rated_input_speed
    formula: abs(input_speed - part.rated_input_speed) / part.rated_input_speed

  highest_input_speed:
    label: Highest input speed
    unit: rpm
    source: catalog, max_input_speed
    note: Our reading. A unit that lists no limit is taken up to a four-pole motor at 60 Hz.
    formula: if given(part.max_input_speed) then part.max_input_speed else 1800 rpm

  lowest_input_speed:
    label: Lowest input speed
    unit: rpm
    source: catalog, rated_input_speed
    note: Our reading. The listed torque is taken to hold down to an eight-pole motor, and for a worm to a six-pole one.
    formula: if part.gear_type == "worm" then 850 rpm else 650 rpm

  input_speed_range:
    label: Input speed against the rated one
    choices: [rated, higher, lower, beyond]
    source: catalog, rated_input_speed
    hit: first
    cases:
      - {when: given(part.max_input_speed) and input_speed > part.max_input_speed, then: beyond}
      - {when: input_speed_deviation <= 10 %, then: rated}
      - {when: part.rated_input_speed < input_speed <= highest_input_speed, then: higher}
      - {when: lowest_input_speed <= input_speed < part.rated_input_speed, then: lower}
      - otherwise: beyond

  input_speed_factor:
    label: Input speed factor
    range: over 0 up to 2
    source: catalog, rated_input_speed
    hit: first
    cases:
      - when: {input_speed_range: higher}
        formula: (part.rated_input_speed / input_speed) ^ 0.4
        note: >-
          Our reading. It gives 0.915 at 1750 rpm, where Motovario lists 0.92 to 0.97, and 0.76 at 2800 rpm, where Varmec
          lists 0.82 or more.
      - otherwise: 1

  permitted_torque:
    label: Rating at this input speed
    unit: Nm
    source: catalog, rated_torque
    formula: part.rated_torque * input_speed_factor

  running_efficiency:
    label: Efficiency at this input speed
    symbol: eta
    range: over 0 up to 1
    source: catalog, efficiency
    hit: first
    cases:
      - when: {input_speed_range: lower, part.gear_type: worm}
        formula: 0.85 * part.efficiency
        note: Our reading. At 900 rpm Motovario's worm units have 0.86 to 1 times their efficiency at 1400 rpm.
      - otherwise: {formula: part.efficiency}

notices:
  rated_for_another_speed:
    source: catalog, rated_input_speed
    when: {input_speed_range: higher}
    text: >-
      The ratings are listed for {part.rated_input_speed}. For {input_speed} they are multiplied by {input_speed_factor},
      which is our reading; confirm it with the maker.
