format: 1
title: Drive train
description: >-
  Selects matching sets of motor, gear unit and, with a jaw coupling at the output, that coupling. Each choice changes
  the facts of the next, so every set has its own inertia factor, load class and service factor.
example: drive-train/light-conveyor-train
later_inputs:
  [maker, torque_law, least_service_factor, running_share, carries_people, poles, mains_frequency, altitude,
   motor_maker, supply, ramp_time, inverter_overload, lowest_speed_share, forced_fan, holding_torque, brake_factor, brake_torque]

use:
  - train-torques
  - drivesel.train-run-up
  - drivesel.train-motor-heat
  - drivesel.train-frames
  - drivesel.train-peak
  - drivesel.train-brake
  - drivesel.train-proportion

inputs:
  load_torque:
    help: >-
      The torque that the machine takes in steady running, with no service factor in it. Take it from the machine's data
      sheet or your load calculation, or give load_power and output_speed.
  output_speed: {group: Load}
  machine_inertia:
    label: Machine inertia at the output shaft
    symbol: J
    group: Load
    unit: kgm2
    range: from 0
    help: >-
      Of all that the gear unit turns, from CAD or the machine's data sheet. A mass m that travels on a drum of radius r
      counts as m r^2. With at most one start an hour, machine or stated_class may stand in for it.
  hours_per_day: {group: Duty}
  starts_per_hour: {group: Duty}
  ambient_temperature: {group: Duty}
  poles:
    default: 4
    help: 2, 4, 6 or 8, for about 2900, 1450, 960 or 720 rpm at 50 Hz. Nearly all geared motors have four.
  peak_torque: {derive: load_peak_torque, worse: higher}
  load_peak_torque:
    label: Peak torque from the load
    symbol: TLS
    group: Shocks
    unit: Nm
    range: over 0
    optional: true
    help: Another name for peak_torque. Either one counts for the gear unit and for the coupling.
  load_shock:
    default: {formula: shock_of_peak}
    help: How suddenly the machine's peak comes. It counts for a jaw coupling, and only with a peak.

rules:
  machine_power:
    label: Machine power at the speed asked for
    unit: kW
    source: mechanics, power of a turning shaft
    formula: 2 * pi * output_speed * load_torque

  actual_speed:
    label: Actual output speed
    source: mechanics, gear ratio
    formula: gear_unit.actual_speed

  inertia_at_motor:
    label: Machine inertia at the motor shaft
    symbol: Jext
    unit: kgm2
    source: bauer, 7
    formula: machine_inertia / gear_unit.part.ratio ^ 2

  inertia_factor:
    label: Inertia factor
    range: from 1
    symbol: FI
    source: bauer, 7
    formula: motor.inertia_factor

  load_class:
    label: Load class
    source: bauer, 11.4 and 12.5
    formula: gear_unit.load_class

  service_factor:
    label: Service factor
    range: over 0
    symbol: f
    source: bauer, 11 and 12
    formula: gear_unit.service_factor

  required_torque:
    label: Required torque
    source: bauer, 2
    formula: gear_unit.required_torque

  needed_service_factor:
    label: Factor needed
    range: over 0
    source: bauer, 2 and 5.1
    formula: gear_unit.needed_service_factor

  actual_service_factor:
    label: Factor achieved
    range: over 0
    symbol: fB
    source: bauer, 2
    formula: gear_unit.actual_service_factor

checks:
  least_power:
    label: Motor power, before any losses
    margin: false
    source: mechanics, power balance
    note: A motor that is too weak for a lossless gear unit at the lowest speed allowed is too weak for every set.
    require: >-
      motor.part.rated_power
      >= machine_power * (if torque_law == "quadratic" then (1 - speed_tolerance) ^ 3 else 1 - speed_tolerance)

notices:
  other_makers:
    when: gear_unit.catalog.has_series and not gear_unit.compares_gear_makers
    text: To compare other makers, give maker=any and motor_maker=any.
  other_motor_makers:
    when: gear_unit.compares_gear_makers and motor.catalog.has_series and not motor.compares_motor_makers
    text: To compare other makers of motors, give motor_maker=any.

select:
  stages:
    motor:
      pack: motor
      with:
        load_torque: gear_unit.actual_load_torque
        output_speed: actual_speed
        load_power: 2 * pi * actual_speed * gear_unit.actual_load_torque
        efficiency: gear_unit.running_efficiency
        poles_for_speed: 0
        motor_sized_alone: "false"
        load_inertia: inertia_at_motor
    gear_unit:
      pack: gear-unit
      with:
        gear_unit_sized_alone: "false"
        input_speed: motor.motor_speed
        inertia_factor: inertia_factor
        load_inertia: inertia_at_motor
        rotor_inertia: motor.part.rotor_inertia
    coupling:
      pack: jaw-coupling
      when: {transmission: jaw_coupling}
      with:
        speed: actual_speed
        motor_torque: geared_torque
        load_torque: if torque_law == "quadratic" then load_torque * (1 + speed_tolerance) ^ 2 else load_torque
        starting_torque_ratio: breakaway_ratio
        load_peak_torque: coupling_peak
        drive_inertia: motor.part.rotor_inertia * gear_unit.part.ratio ^ 2
        load_inertia: machine_inertia
        drive_shaft: gear_unit.part.shaft_diameter
  first: [gear_unit.gear_type, gear_unit.output_speed, motor_torque, motor.power, gear_unit.torque, motor_frame]
  rank: [motor.part.rated_power, gear_unit.part.housing_size, gear_unit.speed_deviation, coupling.part.size]
  # By power alone, a 600 Nm housing would go under a 60 Nm load to save one motor size.
  rank_with_series: [motor.part.rated_power * gear_unit.housing_torque, gear_unit.speed_deviation, coupling.part.size]
  try_other: [gear_type]
  nearest: {check: gear_unit.output_speed, value: actual_speed, wanted: output_speed}
  alternatives: [gear_unit.part.maker, gear_unit.part.size]
  factors: {needed: needed_service_factor, achieved: actual_service_factor}
  brief: {Power: motor.part.rated_power, Speed: actual_speed}
  show:
    - motor.part.maker
    - gear_unit.part.maker
    - motor.part.rated_power
    - actual_speed
    - inertia_factor
    - load_class
    - service_factor
    - needed_service_factor
    - actual_service_factor
    - required_brake_torque

outputs: [machine_power, gear_unit.class_by_overload]
