format: 1
title: Drive train, the motor's torques through the gear unit
internal: true
use: [bauer-guide]

sources:
  mechanics: Elementary mechanics
  catalog: The ratings in the motor and gear unit catalogs

rules:
  motor_rated_torque:
    label: Rated torque of the motor
    symbol: Mmot
    unit: Nm
    source: mechanics, power of a turning shaft
    formula: motor.part.rated_power / (2 * pi * motor.part.rated_speed)

  geared_torque:
    label: Motor's rated torque at the output
    unit: Nm
    source: mechanics, gear ratio
    formula: motor_rated_torque * gear_unit.part.ratio * gear_unit.part.efficiency

  breakaway_torque:
    label: Starting torque at the output, from rest
    unit: Nm
    source: catalog, starting_torque_ratio and starting_efficiency
    formula: >-
      motor.part.starting_torque_ratio * motor_rated_torque * gear_unit.part.ratio * gear_unit.part.starting_efficiency

  starting_peak:
    label: Share of the starting torque that the gears carry
    unit: Nm
    source: bauer, 7
    note: >-
      Taken at the running efficiency. A worm unit's is higher than its starting efficiency, so this errs on the safe side.
      The coupling gets the starting torque at the same efficiency.
    formula: motor.part.starting_torque_ratio * geared_torque * (inertia_factor - 1) / inertia_factor

checks:
  motor_torque:
    label: The gear unit carries the motor's rated torque
    source: catalog, rated_torque
    require: gear_unit.part.rated_torque >= geared_torque
  starting_torque:
    label: The motor starts the load
    source: catalog, starting_torque_ratio and starting_efficiency
    require: breakaway_torque > load_torque
  peak_torque:
    label: The gear unit carries the starting peak
    source: catalog, rated_torque
    note: Twice the rated torque is the peak limit of the bundled catalog's maker. Confirm it for the units of another.
    require: 2 * gear_unit.part.rated_torque >= starting_peak
