# yaml-language-server: $schema=../schemas/pack.json
format: 1
title: Hoist selection
description: Made-up figures to start from. Not for real hoists.
example: workshop

sources:
  guide: Starter guide (made up)

scales:
  duties: [light, medium, heavy]

inputs:
  load: {label: Heaviest load, unit: kg, range: over 0}
  duty: {label: Duty, scale: duties}
  hours_per_day: {label: Running time per day, unit: h, range: over 0 up to 24}

rules:
  duty_factor:
    label: Duty factor
    source: guide, table 1
    table:
      rows: duty
      columns: hours_per_day
      headings: [up to 2 h, over 2 h up to 8 h, over 8 h]
      values:
        light:  [1.0,  1.1,  1.25]
        medium: [1.25, 1.4,  1.6]
        heavy:  [1.6,  1.8,  2.0]

  required_capacity:
    label: Required capacity
    unit: kg
    source: guide, section 2
    formula: duty_factor * load

checks:
  capacity:
    label: Capacity
    source: guide, section 2
    require: part.capacity >= required_capacity

select:
  catalog: hoists
  rank: [part.mass]
  show: [part.capacity]

outputs: [duty_factor, required_capacity]
