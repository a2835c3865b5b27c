format: 1
title: Kind of gear unit and how it is run
internal: true
use: [bauer-guide]

inputs:
  gear_type:
    label: Gear type
    choice_names:
      helical: [helical gear, inline, inline helical, coaxial, spur]
      bevel: [bevel gear, helical-bevel, bevel-helical, right angle]
      parallel_shaft: [parallel, parallel shaft helical, offset, flat]
      worm: [worm gear, worm drive, helical-worm, right angle]
    group: Gear unit
    choices: [helical, bevel, parallel_shaft, worm]
    default: helical
    help: The kind of gear unit that the layout calls for. Worm units have their own, mostly higher, service factors.
  hours_per_day:
    label: Running time per day
    other_names: [hours a day, daily hours]
    symbol: td
    group: Duty
    unit: h
    range: over 0 up to 24
    source: bauer, 5
    help: From the shift plan or an hour meter. Take the mean where the days differ.
  starts_per_hour:
    label: Starts per hour
    other_names: [starts an hour]
    symbol: Z
    group: Duty
    unit: 1/h
    range: from 0
    source: bauer, 8
    help: From the machine's cycle time. Count reversals too. Give 0 for a drive that is switched on once and left running.
  mixed_duty:
    label: Mixed duty
    group: Duty
    type: boolean
    default: false
    source: bauer, 12.4
    help: True if the operating plan has both long continuous runs and spells of start-stop work.

rules:
  duty:
    label: Kind of duty
    choices: [continuous, switching, mixed]
    source: bauer, 11.1, 11.2, 12.1, 12.2 and 12.4
    cases:
      - when: {mixed_duty: false, starts_per_hour: up to 1}
        then: continuous
      - when: {mixed_duty: false, starts_per_hour: over 1}
        then: switching
      - when: {mixed_duty: true}
        then: mixed
