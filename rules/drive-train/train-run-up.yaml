format: 1
namespace: drivesel
title: Drive train, the run-up from the mains or an inverter
internal: true

sources:
  reading: Our own reading, not a published figure
  danfoss: Danfoss FC 300 design guide

inputs:
  supply:
    label: Supply
    choice_names: {mains: [direct, direct on line, DOL], inverter: [VFD, VSD, frequency converter]}
    group: Motor
    choices: [mains, inverter]
    default: mains
    help: Whether the motor is switched straight onto the mains, or runs up along an inverter's ramp.
  ramp_time:
    label: Ramp time
    group: Inverter
    unit: s
    range: over 0
    help: The time from rest to full speed that the inverter is set to.
  inverter_overload:
    label: Overload torque on the inverter
    group: Inverter
    unit: "%"
    range: from 100
    default: 150 %
    help: The torque that the inverter lets the motor give for a short time, over its rated torque. From its data sheet.
  lowest_speed_share:
    label: Lowest running speed
    group: Inverter
    unit: "%"
    range: from 0 up to 100
    default: 100 %
    help: The lowest speed at which the drive runs for long, as a share of its full speed.
  forced_fan:
    label: Forced fan
    group: Inverter
    type: boolean
    default: false
    help: Whether the motor has a separately driven fan, which cools it at any speed.

rules:
  class_stands_in_for_inertia:
    label: A load class stands in for the machine's inertia
    source: bauer, 6.3
    formula: not given(machine_inertia) and (given(machine) or given(stated_class)) and starts_per_hour <= 1 1/h

  machine_share:
    label: The machine's share of all the inertia
    source: bauer, 7
    hit: first
    cases:
      - when: {class_stands_in_for_inertia: false}
        formula: (inertia_factor - 1) / inertia_factor
      - when: {gear_unit.estimated_class: I}
        formula: (1.3 - 1) / 1.3
        note: Our reading. The class is taken at the highest inertia factor that it allows.
      - when: {gear_unit.estimated_class: II}
        formula: (4 - 1) / 4
        note: Our reading. The class is taken at the highest inertia factor that it allows.
      - otherwise: 1

  run_up_inertia:
    label: Inertia that the motor accelerates
    unit: kgm2
    source: mechanics, inertia through a gear
    formula: motor.part.rotor_inertia + inertia_at_motor / gear_unit.running_efficiency

  load_at_motor:
    label: Load torque at the motor shaft
    unit: Nm
    source: mechanics, gear ratio
    formula: gear_unit.actual_load_torque / (gear_unit.part.ratio * gear_unit.running_efficiency)

  ramp_torque:
    label: Motor torque that the ramp needs
    unit: Nm
    source: mechanics, angular acceleration
    formula: run_up_inertia * 2 * pi * motor.motor_speed / ramp_time + load_at_motor

  breakaway_ratio:
    label: Torque from rest, over the rated torque
    source: catalog, starting_torque_ratio
    cases:
      - {when: {supply: mains}, formula: motor.part.starting_torque_ratio}
      - {when: {supply: inverter}, formula: inverter_overload}

  run_up_ratio:
    label: Torque during the run-up, over the rated torque
    source: catalog, starting_torque_ratio
    formula: if supply == "inverter" and not class_stands_in_for_inertia then ramp_torque / motor_rated_torque else breakaway_ratio

  accelerating_torque:
    label: Motor torque left to accelerate
    unit: Nm
    source: mechanics, angular acceleration
    formula: run_up_ratio * motor_rated_torque - load_at_motor

  run_up_time:
    label: Run-up time
    symbol: tA
    unit: s
    source: mechanics, angular acceleration
    hit: first
    cases:
      - {when: {supply: inverter}, formula: ramp_time}
      - {when: accelerating_torque > 0, formula: run_up_inertia * 2 * pi * motor.motor_speed / accelerating_torque}
      - otherwise: {unknown: The motor cannot start this load.}

  longest_run_up:
    label: Longest run-up on the mains
    unit: s
    source: reading
    note: Our reading. A usual overload relay trips after about this time at the starting current.
    formula: 10 s

checks:
  run_up:
    label: Run-up time
    source: mechanics, angular acceleration
    when: supply == "mains" and not class_stands_in_for_inertia
    require: run_up_time <= longest_run_up
    advice: The masses take too long to run up from the mains. Give supply=inverter and a ramp_time.
  ramp_torque:
    label: Torque along the ramp
    source: mechanics, angular acceleration
    when: supply == "inverter" and not class_stands_in_for_inertia
    require: ramp_torque <= inverter_overload * motor_rated_torque
    advice: Give a longer ramp_time.
  slow_running:
    label: Cooling at the lowest speed
    margin: false
    source: danfoss
    when: supply == "inverter" and torque_law == "constant" and not forced_fan
    require: lowest_speed_share >= 50 %
    else: unverified
    advice: Below half its speed a motor's own fan may not cool it at full torque. Order a forced fan, and give forced_fan=true.

notices:
  run_up_not_checked:
    not_checked: true
    level: warning
    when: class_stands_in_for_inertia
    text: The run-up, since the machine's inertia is not known.
  order_forced_fan:
    to_order: true
    level: warning
    source: danfoss
    when: supply == "inverter" and forced_fan
    text: Order the motor with a forced fan.
  inverter_not_checked:
    not_checked: true
    when: {supply: inverter}
    text: The inverter itself, and where the energy goes when it brakes.
