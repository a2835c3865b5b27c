format: 1
namespace: drivesel
title: Pump or fan drive
description: Selects the motor that turns a centrifugal pump or a fan directly, from the flow and the head or pressure.
purpose: machine
drawing: pump-drive.svg
example: pump-drive/water-pump
extends: motor
use: [drivesel.gravity]

inputs:
  flow:
    label: Flow
    symbol: Q
    group: Machine
    unit: m3/h
    range: over 0
    help: At the duty point that takes the most power, from the pump's or fan's curve.
  head:
    label: Head
    symbol: H
    group: Machine
    unit: m
    range: over 0
    optional: true
    help: The total head at that flow, with the losses in the pipes, from the curve. For a fan, give pressure.
  density:
    label: Density
    symbol: rho
    group: Machine
    unit: kg/m3
    range: over 0
    default: 1000 kg/m3
    help: Of the liquid, from the process data. It counts with head only.
  pressure:
    label: Pressure rise
    symbol: dp
    group: Machine
    unit: kPa
    range: over 0
    derive: density * gravity * head
    worse: higher
    source: mechanics, hydrostatic pressure
    help: From inlet to outlet at that flow, from the curve. Or give head.
  pump_efficiency:
    label: Efficiency of the pump or fan
    usual: from 0.1
    symbol: etaP
    group: Machine
    range: over 0 up to 1
    other_names: [fan_efficiency]
    help: At that flow, from the curve. Without the motor's.
  speed:
    label: Speed
    symbol: n
    group: Machine
    unit: rpm
    range: over 0
    help: The speed for which the curve is drawn.
  motor_maker:
    default: any
    help: One maker, or any to compare them all.
  power_reserve:
    default: 10 %
    help: The margin on the motor's power, since a calculated load is an estimate. From your design rules.
  poles:
    help: 2, 4, 6 or 8. It follows from the speed.

rules:
  shaft_power:
    label: Power at the shaft
    symbol: P
    unit: kW
    source: mechanics, hydraulic power
    formula: flow * pressure / pump_efficiency

  shaft_speed:
    label: Speed of the shaft
    unit: rpm
    source: mechanics
    formula: speed

  shaft_torque:
    label: Torque at the shaft
    symbol: M
    unit: Nm
    source: mechanics, power of a turning shaft
    formula: shaft_power / (2 * pi * speed)

  poles_for_speed:
    help: The pump sits on the motor's shaft.
    source: mechanics, synchronous speed
    hit: first
    cases:
      - {when: abs(two_pole_speed - speed) <= 10 % * speed, then: 2}
      - {when: abs(two_pole_speed / 2 - speed) <= 10 % * speed, then: 4}
      - {when: abs(two_pole_speed / 3 - speed) <= 10 % * speed, then: 6}
      - {when: abs(two_pole_speed / 4 - speed) <= 10 % * speed, then: 8}
      - otherwise:
          stop: >-
            No motor turns within 10 % of this speed. They run near 2880, 1440, 960 and 720 rpm at 50 Hz, and near 3460, 1730, 1150
            and 860 rpm at 60 Hz, so check mains_frequency. Behind a belt, size for the shaft's power with the
            method Motor selection (motor) and the belt's efficiency; behind gears, with Drive train (drive-train).

  output_speed:
    label: Speed with this motor
    unit: rpm
    source: catalog, rated_speed
    formula: motor_speed

  actual_flow:
    label: Flow with this motor
    unit: m3/h
    source: mechanics, affinity laws
    formula: flow * motor_speed / speed

  load_power:
    label: Power at this motor's speed
    unit: kW
    source: mechanics, affinity laws
    formula: shaft_power * (motor_speed / speed) ^ 3

  load_torque:
    label: Torque at this motor's speed
    unit: Nm
    source: mechanics, power of a turning shaft
    formula: load_power / (2 * pi * motor_speed)

  efficiency:
    label: Efficiency between motor and pump
    source: mechanics, power balance
    formula: 1

  load_inertia:
    label: Inertia of the impeller
    unit: kgm2
    source: mechanics
    cases:
      - otherwise: {unknown: The impeller's inertia is not asked for.}

checks:
  poles_fit:
    label: The poles fit the speed
    source: mechanics, synchronous speed
    require: poles == poles_for_speed
    advice: A motor with these poles does not turn at this speed. Leave poles out.

notices:
  speed_does_not_fit:
    level: warning
    source: mechanics, affinity laws
    when: abs(motor_speed - speed) > 3 % * speed
    text: >-
      This motor turns at {motor_speed}, not {speed}. The flow becomes {actual_flow}, and the head or pressure changes with
      the square of the speed. Check the duty point on the curve.
  power_for_another_method:
    level: stop
    when: >-
      given(shaft_power) and min(abs(two_pole_speed - speed), abs(two_pole_speed / 2 - speed),
      abs(two_pole_speed / 3 - speed), abs(two_pole_speed / 4 - speed)) > 10 % * speed
    text: The shaft takes {shaft_power}, or {shaft_torque} at {speed}, which no motor gives directly.
  motor_heating_not_checked:
    not_checked: true
    level: warning
    text: The run-up, which is long for a large fan, and the motor's heating from frequent starts or a slow inverter speed.
  pump_not_checked:
    not_checked: true
    text: The power at other points of the curve or with a colder, denser medium, and the impeller's load on the motor's bearings.

select:
  max_parts: 10
  brief: {Power: part.rated_power, Needed: required_power, Speed: motor_speed, Flow: actual_flow}
  show: [part.maker, part.rated_power, motor_speed, actual_flow, load_power, required_power]

outputs: [shaft_torque, shaft_speed, shaft_power]
