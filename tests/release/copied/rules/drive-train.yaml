format: 1
title: Drive train
description: >-
  Selects matching sets of motor, gear unit and, with a jaw coupling at the output, that coupling. Each choice changes
  the facts of the next, so every set has its own inertia factor, load class and service factor.
example: drive-train/light-conveyor-train

use: [train-torques]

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
      counts as m r^2.
  hours_per_day: {group: Duty}
  starts_per_hour: {group: Duty}
  ambient_temperature: {group: Duty}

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
    symbol: FI
    source: bauer, 7
    formula: motor.inertia_factor

  load_class:
    label: Load class
    source: bauer, 11.4 and 12.5
    formula: gear_unit.load_class

  service_factor:
    label: Service factor
    symbol: f
    source: bauer, 11 and 12
    formula: gear_unit.service_factor

  required_torque:
    label: Required torque
    source: bauer, 2
    formula: gear_unit.required_torque

checks:
  least_power:
    label: Motor power, before any losses
    source: mechanics, power balance
    note: A motor that is too weak for a lossless gear unit at the lowest speed allowed is too weak for every set.
    require: motor.part.rated_power >= machine_power * (1 - speed_tolerance)

notices:
  flanges_not_checked:
    level: warning
    source: catalog, which lists no input flanges
    text: Motor flanges are not checked. Ask the maker whether the gear unit takes this motor's frame.
  overload_not_on_coupling:
    level: warning
    source: bauer, 6.2
    when: transmission == "jaw_coupling" and overload_ratio > 1 and not given(load_peak_torque)
    text: >-
      The machine's peaks count for the gear unit, but the coupling is not checked against them. For that, give
      load_peak_torque and load_shock.
  peak_not_on_gear_unit:
    level: warning
    source: bauer, 6.2
    when: given(load_peak_torque) and not (given(overload_ratio) and overload_ratio * load_torque >= load_peak_torque)
    text: >-
      The gear unit is not sized for the peak of {load_peak_torque}: load_peak_torque counts for a coupling only. Give it as
      peak_torque too, in place of overload_ratio.

select:
  stages:
    motor:
      pack: motor
      with:
        load_torque: load_torque
        output_speed: actual_speed
        load_power: 2 * pi * actual_speed * load_torque
        efficiency: gear_unit.part.efficiency
        load_inertia: inertia_at_motor
    gear_unit:
      pack: gear-unit
      with:
        input_speed: motor.part.rated_speed
        inertia_factor: inertia_factor
        load_inertia: inertia_at_motor
        rotor_inertia: motor.part.rotor_inertia
    coupling:
      pack: jaw-coupling
      when: {transmission: jaw_coupling}
      with:
        speed: actual_speed
        motor_torque: geared_torque
        starting_torque_ratio: motor.part.starting_torque_ratio
        drive_inertia: motor.part.rotor_inertia * gear_unit.part.ratio ^ 2
        load_inertia: machine_inertia
        drive_shaft: gear_unit.part.shaft_diameter
  first: [gear_unit.gear_type, gear_unit.output_speed, motor_torque, motor.power]
  rank: [motor.part.rated_power, gear_unit.part.housing_size, gear_unit.speed_deviation, coupling.part.size]
  show: [actual_speed, inertia_factor, load_class, service_factor]

outputs: [machine_power, gear_unit.class_by_overload]
