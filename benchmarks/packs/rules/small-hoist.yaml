format: 1
title: A small pack
description: For the benchmarks only. The figures are made up.

sources:
  guide: A made-up guide

scales:
  severity: [light, medium, heavy]

inputs:
  rope_pull: {unit: kN, range: over 0}
  drum_diameter: {unit: mm, range: over 0, default: 200 mm}
  load_torque: {unit: Nm, range: over 0, derive: rope_pull * drum_diameter / 2}
  hours_per_day: {unit: h, range: over 0 up to 24}
  starts_per_hour: {unit: 1/h, range: from 0}
  load: {choices: [steady, swinging, snatching]}
  outdoors: {type: boolean, default: false}

rules:
  class_by_starts:
    scale: severity
    source: guide
    table:
      rows: starts_per_hour
      values:
        up to 30: light
        over 30 up to 120: medium
        over 120 up to 600: heavy
        over 600: {stop: Too many starts for this guide.}

  class_by_load:
    scale: severity
    source: guide
    hit: first
    cases:
      - {when: {load: snatching}, then: heavy}
      - {when: {load: swinging, outdoors: true}, then: heavy}
      - {when: {load: swinging}, then: medium}
      - otherwise: light

  duty_class:
    source: guide
    formula: max(class_by_starts, class_by_load)

  service_factor:
    source: guide
    table:
      rows: duty_class
      columns: hours_per_day
      headings: [up to 8 h, over 8 h up to 16 h, over 16 h]
      values:
        light:  [1.0,  1.1, 1.25]
        medium: [1.25, 1.4, 1.6]
        heavy:  [1.6,  1.8, 2.0]

  required_torque:
    unit: Nm
    source: guide
    formula: service_factor * load_torque

notices:
  long_day:
    level: warning
    source: guide
    when: hours_per_day > 20 h
    text: The oil may run hot at {hours_per_day} a day.

outputs: [duty_class, service_factor, required_torque]
