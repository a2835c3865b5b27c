format: 1
title: Load torque, given or from power and speed
internal: true
use: [bauer-guide]

inputs:
  load_torque:
    label: Load torque
    symbol: ML
    group: Load
    unit: Nm
    range: over 0
    optional: true
    derive: load_power / (2 * pi * output_speed)
    worse: higher
    source: bauer, 2
    help: >-
      The torque that the machine takes at the gear unit's output shaft in steady running, with no service factor in it.
      Take it from the machine's data sheet or your load calculation, or give load_power and output_speed.
  load_power:
    label: Load power
    symbol: P
    group: Load
    unit: kW
    range: over 0
    optional: true
    help: >-
      The power that the machine takes in steady running, from its data sheet; not the motor's nameplate power.
      If the nameplate is all you know, give that: it errs on the large side. Used only when load_torque is not given.
  output_speed:
    label: Output speed
    symbol: n2
    group: Load
    unit: rpm
    range: over 0
    optional: true
    help: >-
      The speed wanted at the gear unit's output shaft. For a conveyor it is the belt speed over the drum's circumference,
      times the ratio of any chain or belt stage between.
