format: 1
namespace: drivesel
title: Travel drive
description: Selects motor and gear unit for a carriage, trolley or crane on wheels, and checks that the wheels do not spin.
purpose: machine
drawing: travel-drive.svg
example: travel-drive/three-tonne-carriage
extends: drivesel.machine-drive
use: [drivesel.gravity]

sources:
  travel_guides: The drive design guides of NORD and Lust, travel resistance and friction figures

inputs:
  mass:
    label: Loaded mass
    symbol: m
    group: Machine
    unit: kg
    range: over 0
    help: Of the vehicle with its greatest load, from the specification.
  empty_mass:
    label: Empty mass
    symbol: m0
    group: Machine
    unit: kg
    range: over 0
    optional: true
    help: Of the vehicle alone, from its drawing. Empty, it starts faster, and its wheels spin sooner.
  speed:
    label: Travel speed
    symbol: v
    group: Machine
    unit: m/s
    range: over 0
    help: From the specification or the cycle time.
  wheel_diameter:
    label: Wheel diameter
    symbol: D
    group: Machine
    unit: mm
    range: over 0
    help: At the tread, from the wheel's data sheet.
  axle_diameter:
    label: Axle diameter
    symbol: d
    group: Machine
    unit: mm
    range: over 0
    help: At the wheel's bearings, from the drawing.
  incline:
    label: Incline
    symbol: alpha
    group: Machine
    unit: deg
    range: over -90 below 90
    default: 0 deg
    help: The steepest climb on the track, from the layout. A rise of 1 in 100 is 0.57 deg.
  extra_pull:
    label: Extra pull
    symbol: Fx
    group: Machine
    unit: N
    range: from 0
    default: 0 N
    help: On the whole vehicle, such as wind or a trailing cable, from the site's specification.
  drives:
    label: Number of drives
    group: Machine
    type: integer
    range: from 1
    default: 1
    help: Equal gearmotors that share the force and the mass equally. The result is for one of them.
  rolling_lever:
    label: Lever of rolling friction
    symbol: f
    group: Wheels
    unit: mm
    range: over 0
    default: 0.5 mm
    source: travel_guides
    help: >-
      On steel: steel 0.5 mm, wood 1.2, plastic 2, hard rubber 7. On concrete: plastic 5 mm, hard rubber 10 to 20,
      medium-hard rubber 15 to 35.
  bearing_friction:
    label: Bearing friction
    symbol: muL
    group: Wheels
    range: from 0 up to 1
    default: 0.005
    source: travel_guides
    help: 0.005 for rolling bearings, 0.08 to 0.1 for plain ones.
  flange_friction:
    label: Flange friction
    symbol: c
    group: Wheels
    range: from 0 up to 1
    default: 0.003
    source: travel_guides
    help: 0.003 for wheels on rolling bearings, 0.005 on plain ones, 0.002 with guide rollers.
  wheel_friction:
    label: Grip of the wheels
    symbol: mu0
    group: Wheels
    range: over 0 up to 2
    default: 0.12
    source: travel_guides
    help: Static friction on the track. Steel on steel 0.12 to 0.6 dry and 0.12 to 0.35 greased, steel and plastic 0.2 to 0.45.
  driven_share:
    label: Weight on the driven wheels
    group: Wheels
    unit: "%"
    range: over 0 up to 100
    default: 50 %
    help: With the load where it is worst for the grip. 50 % for two driven wheels of four under an even load.
  machine: {default: cranes_travelling_gear}

rules:
  resistance:
    label: Travel resistance, over the weight
    type: number
    source: travel_guides
    formula: >-
      cos(incline) * (2 / wheel_diameter * (bearing_friction * axle_diameter / 2 + rolling_lever) + flange_friction)
      + sin(incline)

  travel_force:
    label: Travel force of the whole vehicle
    symbol: F
    unit: N
    source: travel_guides
    hit: first
    cases:
      - when: incline < 0 deg and resistance <= 0
        stop: >-
          The vehicle drives the motor downhill. A drive that brakes in steady running is not covered. If it also climbs
          this slope, give the incline as positive.
      - otherwise: {formula: mass * gravity * resistance + extra_pull}

  shaft_torque:
    label: Torque at the wheels, for each drive
    symbol: M
    unit: Nm
    source: mechanics, lever
    formula: travel_force * wheel_diameter / 2 / drives

  shaft_speed:
    label: Wheel speed
    symbol: n
    unit: rpm
    source: mechanics, rolling
    formula: speed / (pi * wheel_diameter)

  shaft_inertia:
    label: Inertia at the wheels, for each drive
    symbol: J
    unit: kgm2
    source: mechanics, inertia of a moving mass
    formula: mass * (wheel_diameter / 2) ^ 2 / drives

  shaft_holding_torque:
    label: Torque on the wheels at rest, for each drive
    unit: Nm
    source: mechanics, inclined plane
    formula: mass * gravity * abs(sin(incline)) * wheel_diameter / 2 / drives

  acceleration:
    label: Acceleration
    symbol: a
    unit: m/s2
    source: mechanics, uniform acceleration
    formula: speed / run_up_time

  empty_run_up_time:
    label: Run-up time, empty
    unit: s
    source: mechanics, angular acceleration
    cases:
      - {when: {supply: inverter}, formula: ramp_time}
      - when: {supply: mains}
        formula: >-
          (motor.part.rotor_inertia + inertia_at_motor * empty_mass / mass / gear_unit.running_efficiency)
          * 2 * pi * motor.motor_speed
          / (run_up_ratio * motor_rated_torque - load_at_motor * (empty_mass * gravity * resistance + extra_pull) / travel_force)

  loaded_grip:
    label: Grip needed, loaded
    type: number
    source: mechanics, friction
    formula: (acceleration + gravity * sin(incline) + extra_pull / mass) / (gravity * cos(incline) * driven_share)

  empty_grip:
    label: Grip needed, empty
    type: number
    source: mechanics, friction
    formula: (speed / empty_run_up_time + gravity * sin(incline) + extra_pull / empty_mass) / (gravity * cos(incline) * driven_share)

checks:
  wheel_slip:
    label: The wheels do not spin
    source: mechanics, friction
    require: wheel_friction >= (if given(empty_mass) then max(loaded_grip, empty_grip) else loaded_grip)
    advice: >-
      The wheels would spin at the start. Give supply=inverter and a long enough ramp_time, or drive more wheels
      (driven_share).

notices:
  empty_heavier_than_loaded:
    level: stop
    when: given(empty_mass) and empty_mass > mass
    text: The empty_mass of {empty_mass} is above the mass of {mass}, which must include the vehicle. Correct one.
  empty_run_not_checked:
    not_checked: true
    level: warning
    when: not given(empty_mass)
    text: Whether the wheels spin when the vehicle starts empty. Give empty_mass.
  climb_not_checked:
    not_checked: true
    level: warning
    when: incline < 0 deg
    text: The way back uphill, which needs more. To size for it, give the incline as positive.
  pull_at_rest_not_checked:
    not_checked: true
    level: warning
    when: extra_pull > 0 N
    text: >-
      Holding the parked vehicle against the extra pull, which the holding torque leaves out. In wind it needs a brake or
      a rail clamp, sized for the storm.
  travel_not_checked:
    not_checked: true
    text: Stopping and the brake for it, skewing, and the wheel loads. The wheels are taken to run in their own bearings.

select:
  brief: {Power: motor.part.rated_power, Speed: actual_speed}
  show:
    - motor.part.maker
    - gear_unit.part.maker
    - motor.part.rated_power
    - actual_speed
    - acceleration
    - inertia_factor
    - load_class
    - service_factor
    - needed_service_factor
    - actual_service_factor
    - required_brake_torque

outputs: [travel_force, shaft_torque, shaft_speed, shaft_power, shaft_inertia, holding_torque]
