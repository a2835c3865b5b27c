format: 1
namespace: drivesel
title: From a machine's shaft to its drive train
internal: true
extends: drive-train

inputs:
  # Each machine puts rules in the place of these four.
  shaft_torque: {label: Torque at the machine's shaft, unit: Nm, range: over 0}
  shaft_speed: {label: Speed of the machine's shaft, unit: rpm, range: over 0}
  shaft_inertia: {label: Inertia at the machine's shaft, unit: kgm2, range: from 0}
  shaft_holding_torque: {label: Torque on the machine's shaft at rest, unit: Nm, range: from 0}

  stage_ratio:
    label: Ratio of the last stage
    symbol: iS
    group: Transmission
    range: over 0
    default: 1
    help: Of a chain, belt or open gears after the gear unit. The teeth or diameter on the machine, over those on the gear unit.
  stage_efficiency:
    label: Efficiency of the last stage
    usual: from 0.1
    symbol: etaS
    group: Transmission
    range: over 0 up to 1
    default: {formula: usual_stage_efficiency}
    help: From the maker of the chain, belt or gears. Handbooks give 0.94 to 0.98.
  maker:
    default: any
    help: One maker, or any to compare them all.
  motor_maker:
    default: any
    help: One maker, or any to compare them all.
  speed_tolerance:
    default: {formula: if gear_type == "worm" then 10 % else 5 %}
    help: How far the process lets the real speed differ from the one asked for, either way. A worm's ratios lie further apart.
  power_reserve:
    default: 10 %
    help: The margin on the motor's power, since a calculated load is an estimate. From your design rules.
  machine:
    help: A name from `drivesel parts driven-machines`. Its usual class stands in for overload_ratio where you do not know that.

rules:
  shaft_power:
    label: Power at the machine's shaft
    symbol: P
    unit: kW
    source: mechanics, power of a turning shaft
    formula: 2 * pi * shaft_speed * shaft_torque

  usual_stage_efficiency:
    label: Usual efficiency of the last stage
    range: over 0 up to 1
    source: reading
    cases:
      - when: {transmission: gear or rack_and_pinion or roller_chain or toothed_chain or v_belt or flat_belt or timing_belt}
        then: 0.94
        note: Our reading. The low end of handbook figures, 0.94 to 0.98.
      - otherwise: 1

  load_torque:
    label: Load torque at the gear unit
    symbol: ML
    unit: Nm
    source: mechanics, gear ratio
    formula: shaft_torque / (stage_ratio * stage_efficiency)

  output_speed:
    label: Output speed of the gear unit
    symbol: n2
    unit: rpm
    source: mechanics, gear ratio
    formula: shaft_speed * stage_ratio

  load_power:
    label: Load power at the gear unit
    unit: kW
    source: mechanics, power of a turning shaft
    formula: 2 * pi * output_speed * load_torque

  machine_power:
    source: mechanics, power of a turning shaft
    formula: load_power

  machine_inertia:
    label: Machine inertia at the gear unit
    unit: kgm2
    source: mechanics, inertia through a gear
    formula: shaft_inertia / stage_ratio ^ 2

  holding_torque:
    label: Holding torque at the gear unit
    unit: Nm
    source: mechanics, gear ratio
    note: No credit is taken for the last stage's losses.
    formula: shaft_holding_torque / stage_ratio

  torque_law:
    label: How the torque follows the speed
    choices: [constant, quadratic]
    source: mechanics
    formula: '"constant"'

  inertia_may_be_left_out:
    label: The machine's inertia may be left out
    help: Not where it follows from the figures that the load needs anyway.
    source: reading
    formula: "false"

  class_stands_in_for_inertia:
    source: bauer, 6.3
    formula: inertia_may_be_left_out and base(class_stands_in_for_inertia)

  checked_motor_heat:
    source: mechanics, equivalent current
    note: Without running_share, the worse of a drive that runs all the time and one that mostly rests.
    formula: if stated(running_share) then motor_heat else max(motor_heat, resting_motor_heat)

  turns_like_a_motor:
    label: A motor turns within 10 % of this speed
    source: mechanics, synchronous speed
    formula: >-
      min(abs(motor.two_pole_speed - output_speed), abs(motor.two_pole_speed / 2 - output_speed),
      abs(motor.two_pole_speed / 3 - output_speed), abs(motor.two_pole_speed / 4 - output_speed)) <= 10 % * output_speed

notices:
  stage_without_element:
    level: stop
    when: stage_ratio != 1 and not gear_unit.element_loads_shaft
    text: >-
      A stage_ratio of {stage_ratio} needs a chain, a belt or gears, but the transmission is {transmission}.
      Correct one of the two.
  no_gear_unit_needed:
    level: warning
    when: turns_like_a_motor
    text: >-
      A motor turns at about {output_speed} by itself, so no gear unit is needed. Use the method Motor selection (motor),
      with that speed and a load torque of {load_torque}.
  stage_ratio_assumed:
    level: warning
    when: >-
      not stated(stage_ratio)
      and transmission in ["gear", "roller_chain", "toothed_chain", "v_belt", "flat_belt", "timing_belt"]
    text: The last stage ({transmission}) is taken as 1 to 1. If its two wheels differ in size, give stage_ratio.
  behind_stage:
    when: stage_ratio != 1
    text: With the last stage, the gear unit must give {load_torque} at {output_speed}.
  stage_not_checked:
    not_checked: true
    when: gear_unit.element_loads_shaft
    text: The strength and life of the last stage ({transmission}).

select:
  max_parts: 3

outputs: [shaft_torque, shaft_speed, shaft_power, shaft_inertia]
