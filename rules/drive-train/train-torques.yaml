format: 1
title: Drive train, the motor's torques through the gear unit
internal: true
use: [bauer-guide, drivesel.train-run-up, drivesel.train-peak]

sources:
  mechanics: Elementary mechanics
  catalog: The ratings in the motor and gear unit catalogs

rules:
  motor_rated_torque:
    label: Rated torque of the motor
    symbol: Mmot
    unit: Nm
    source: mechanics, power of a turning shaft
    formula: motor.part.rated_power / (2 * pi * motor.motor_speed)

  geared_torque:
    label: Motor's rated torque at the output
    unit: Nm
    source: mechanics, gear ratio
    formula: motor_rated_torque * gear_unit.part.ratio * gear_unit.running_efficiency

  breakaway_torque:
    label: Starting torque at the output, from rest
    unit: Nm
    source: catalog, starting_torque_ratio and starting_efficiency
    formula: breakaway_ratio * motor_rated_torque * gear_unit.part.ratio * gear_unit.part.starting_efficiency

  starting_peak:
    label: Torque in the gears during a start
    unit: Nm
    source: bauer, 7
    note: >-
      Taken at the running efficiency. A worm unit's is higher than its starting efficiency, so this errs on the safe side.
      The coupling gets the starting torque at the same efficiency.
    formula: run_up_ratio * geared_torque * machine_share + gear_unit.actual_load_torque * (1 - machine_share)

checks:
  motor_torque:
    label: The gear unit carries the motor's rated torque
    source: catalog, rated_torque
    require: gear_unit.permitted_torque >= geared_torque
  starting_torque:
    label: The motor starts the load
    source: catalog, starting_torque_ratio and starting_efficiency
    note: A cold start is one of the machine's peaks, so the motor must overcome the peak where one is known.
    require: breakaway_torque > (if given(machine_peak) then machine_peak else load_torque)
  peak_torque:
    label: The gear unit carries the starting peak
    source: catalog, rated_torque
    note: Twice the rated torque is Motovario's peak limit. Confirm it for the units of another maker.
    require: 2 * gear_unit.part.rated_torque >= starting_peak
