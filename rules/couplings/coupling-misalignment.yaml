format: 1
title: Jaw coupling, speed and misalignment
internal: true
use: [coupling-torque]

sources:
  ktr_instructions: KTR-N 40228, operating and assembly instructions

inputs:
  axial_offset:
    label: Axial offset
    unit: mm
    range: from 0
    default: 0 mm
    group: Misalignment
    help: How far the shaft ends move apart or together in service, from thermal growth and bearing play.
  radial_offset:
    label: Radial offset
    unit: mm
    range: from 0
    default: 0 mm
    group: Misalignment
    help: The distance between the two shaft axes, from the alignment report or the tolerances of the mounting.
  angular_offset:
    label: Angular offset
    unit: deg
    range: from 0 below 90
    default: 0 deg
    group: Misalignment
    help: The angle between the two shaft axes, from the alignment report or the tolerances of the mounting.

rules:
  misalignment_share:
    label: Share of the misalignment limits in use
    unit: "%"
    source: ktr_instructions
    help: Radial and angular offset share one allowance. The axial offset has its own.
    hit: first
    cases:
      - when: {axial_offset: 0, radial_offset: 0, angular_offset: 0}
        then: 0 %
      - otherwise:
          formula: >-
            max(axial_offset / part.axial_misalignment,
            radial_offset / part.radial_misalignment + angular_offset / part.angular_misalignment)

checks:
  speed:
    label: Speed limit
    source: sati
    require: speed <= part.max_speed
  misalignment:
    label: Misalignment
    source: ktr_instructions
    require: misalignment_share <= 100 %
    advice: Align the shafts more closely. Radial and angular offset share one allowance.

notices:
  misalignment_speed:
    not_checked: true
    level: warning
    source: sati
    when: speed > 1500 rpm
    text: The misalignment limits are for 1500 rpm. Ask the maker what is left of them at {speed}.
