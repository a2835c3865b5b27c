format: 1
namespace: drivesel
title: Drive train, the motor's heating by starts
internal: true

rules:
  unlisted_current_ratio:
    label: Starting current ratio, where none is listed
    range: from 1 up to 20
    source: reading
    note: Our reading.
    formula: 8

  run_up_current:
    label: Current during the run-up, over the rated current
    source: catalog, starting_current_ratio
    hit: first
    cases:
      - {when: {supply: inverter}, formula: run_up_ratio}
      - when: given(motor.part.starting_current_ratio)
        formula: motor.part.starting_current_ratio
        note: Our reading. The full starting current is taken for the whole run-up, which errs high.
      - otherwise: {formula: unlisted_current_ratio}

  starting_share:
    label: Share of each hour spent running up
    symbol: s
    unit: "%"
    source: mechanics, equivalent current
    formula: starts_per_hour * run_up_time

  starting_heat:
    label: Heat from the starts
    type: number
    source: mechanics, equivalent current
    formula: (run_up_current / motor.site_factor) ^ 2 * starting_share

  running_heat:
    label: Heat at full speed, over the rated heat
    source: mechanics, equivalent current
    formula: (gear_unit.input_power / (motor.site_factor * motor.part.rated_power)) ^ 2

  motor_heat:
    label: Motor heat, over what it may have
    type: number
    source: mechanics, equivalent current
    note: Our reading. A motor at rest is taken to have half its cooling.
    formula: (starting_heat + running_heat * max(running_share - starting_share, 0 %)) / ((1 + running_share) / 2)

  resting_share:
    label: Running share that is tried where none is given
    unit: "%"
    source: reading
    note: Our reading. A drive that rests more can run hotter, so 100 % is no safe default.
    formula: 40 %

  resting_motor_heat:
    label: Motor heat at that running share
    type: number
    source: mechanics, equivalent current
    formula: (starting_heat + running_heat * max(resting_share - starting_share, 0 %)) / ((1 + resting_share) / 2)

  checked_motor_heat:
    label: Motor heat that is checked
    source: mechanics, equivalent current
    formula: motor_heat

checks:
  starts:
    label: Motor heating by starts
    source: mechanics, equivalent current
    when: starts_per_hour > 1 1/h
    require: checked_motor_heat <= 1 and starting_share <= running_share
    advice: The motor would overheat from its starts. Start less often, or give supply=inverter and a ramp_time.

notices:
  hotter_when_resting:
    level: warning
    source: mechanics, equivalent current
    when: starts_per_hour > 1 1/h and not stated(running_share) and resting_motor_heat > max(1, checked_motor_heat)
    text: >-
      If the drive runs only {resting_share} of the time, its fan cools it less, and the motor's heat is {resting_motor_heat}
      times what it may have. Give running_share.
  starting_current_assumed:
    level: warning
    source: catalog, starting_current_ratio
    when: starts_per_hour > 1 1/h and supply == "mains" and not given(motor.part.starting_current_ratio)
    text: This motor lists no starting current, so {unlisted_current_ratio} times its rated current is taken.
