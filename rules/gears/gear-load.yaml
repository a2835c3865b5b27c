format: 1
namespace: drivesel
title: Gear unit, the load that each unit carries
internal: true

inputs:
  torque_law:
    label: How the torque follows the speed
    group: Load
    choices: [constant, quadratic]
    default: constant
    help: Quadratic for mixers, fans and centrifugal pumps, whose load grows when a unit runs faster than asked.
  least_service_factor:
    label: Least service factor
    group: Gear unit
    range: over 0
    optional: true
    help: The lowest ratio of rated torque to load torque that the customer's specification or your house rules allow.

rules:
  load_growth:
    label: Load at the actual speed, over that at the speed asked for
    range: over 0
    source: catalog, ratio
    formula: if torque_law == "quadratic" then (actual_speed / output_speed) ^ 2 else 1

  actual_load_torque:
    label: Load torque at the actual speed
    unit: Nm
    source: catalog, ratio
    formula: load_torque * load_growth

  needed_service_factor:
    label: Factor needed
    round: up
    range: over 0
    help: The service factor on this unit's own rating basis, or least_service_factor if that is higher.
    source: bauer, 2 and 5.1
    formula: required_rating / actual_load_torque

  actual_service_factor:
    label: Factor achieved
    round: down
    range: over 0
    symbol: fB
    help: The unit's rating over its load.
    source: bauer, 2
    formula: permitted_torque / actual_load_torque
