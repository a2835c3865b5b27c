format: 1
namespace: drivesel
title: Drive train, a brake for a load that can fall
internal: true

inputs:
  holding_torque:
    label: Holding torque
    group: Brake
    unit: Nm
    range: from 0
    # No `worse`: losses add to the load torque, so a true holding torque is rightly the smaller.
    derive: if gear_unit.machine_lifts then load_torque else 0 Nm
    help: What the load puts on the output shaft at rest. For a hoist, a lift or a crane's jib it is taken as the load torque.
  brake_factor:
    label: Brake factor
    group: Brake
    range: from 1
    default: 2
    note: Our reading. The rules for a crane may ask for another.
    help: The brake's torque over the holding torque.
  brake_torque:
    label: Brake torque
    group: Brake
    unit: Nm
    range: over 0
    optional: true
    help: Of the brake on the motor's shaft, if you have chosen one. From its data sheet.

rules:
  required_brake_torque:
    label: Brake torque needed
    round: up
    unit: Nm
    source: mechanics, gear ratio
    note: No credit is taken for the gear unit's losses, or for a worm's self-locking.
    hit: first
    cases:
      - {when: holding_torque > 0, formula: brake_factor * holding_torque / gear_unit.part.ratio}
      - otherwise: {unknown: The load cannot fall.}

checks:
  brake:
    label: Brake torque
    source: mechanics, gear ratio
    when: holding_torque > 0 and given(brake_torque)
    require: brake_torque >= required_brake_torque
    advice: Take a stronger brake.
  lifted_load_is_held:
    label: A lifted load has a holding torque
    when: gear_unit.machine_lifts
    require: holding_torque > 0
    else: unverified
    advice: This machine lifts its load, so its holding torque cannot be 0. Give the true one, or leave it out.

notices:
  order_brake:
    to_order: true
    level: warning
    source: mechanics, gear ratio
    when: holding_torque > 0
    text: >-
      The load can fall. This set must be ordered with a brake of at least {required_brake_torque} on the motor's shaft.
      A worm's self-locking is no brake.
  braking_not_checked:
    not_checked: true
    when: holding_torque > 0
    text: The brake's heat and wear, the stopping distance, and the peak that a much stronger brake puts on the gears.
