format: 1
title: Jaw coupling, shocks
internal: true
use: [coupling-torque]

inputs:
  starting_torque_ratio:
    label: Starting torque over rated torque
    range: over 0
    group: Drive
    help: From the motor's data sheet, often headed Ma/Mn. Take the breakdown torque's ratio if that is higher.
  drive_shock:
    label: Shocks from the drive
    choices: [light, medium, heavy]
    group: Drive
    help: Judge it by how hard the drive starts. The source's example, a standard IEC motor, takes medium.
  drive_inertia:
    label: Inertia of the drive side
    symbol: JA
    unit: kgm2
    range: over 0
    optional: true
    group: Drive
    help: The rotor's, from the motor's data sheet, and all else before the coupling, referred to the coupling's speed.
  shock_under_load:
    label: The load acts during the drive's shock
    type: boolean
    default: true
    group: Load
    help: Say no only if the machine always starts unloaded.
  load_peak_torque:
    label: Peak torque from the load
    symbol: TLS
    unit: Nm
    range: over 0
    optional: true
    group: Load
    help: The highest shock from the driven machine, as in braking or jamming. From its maker or a measurement.
  load_shock:
    label: Shocks from the load
    choices: [light, medium, heavy]
    group: Load
    help: Judge it by how suddenly the load's peak comes. Needed only with load_peak_torque.
  load_inertia:
    label: Inertia of the load side
    symbol: JL
    unit: kgm2
    range: over 0
    optional: true
    group: Load
    help: Of all behind the coupling, referred to the coupling's speed. From the machine's maker or the CAD model.
  starts_per_hour:
    label: Starts
    unit: 1/h
    range: from 0
    group: Duty
    help: In the busiest hour, from the machine's cycle.
  drive_mass_factor:
    label: Mass factor of the drive side
    symbol: MA
    range: over 0 up to 1
    derive: if given(drive_inertia) and given(load_inertia) then load_inertia / (drive_inertia + load_inertia) else 1
    worse: higher
    group: Mass factors
    source: rotex, formula 6
    note: Without both inertias the whole shock is taken to pass through the coupling, which is the safe side.
    help: The share of the drive's shock that reaches the coupling. Give it only if an earlier calculation has it.
  load_mass_factor:
    label: Mass factor of the load side
    symbol: ML
    range: over 0 up to 1
    derive: if given(drive_inertia) and given(load_inertia) then drive_inertia / (drive_inertia + load_inertia) else 1
    worse: higher
    group: Mass factors
    source: rotex, formula 7
    note: Without both inertias the whole shock is taken to pass through the coupling, which is the safe side.
    help: The share of the load's shock that reaches the coupling. Give it only if an earlier calculation has it.

rules:
  start_factor:
    label: Start factor
    symbol: Sz
    range: from 0.5 up to 20
    source: polynorm
    note: >-
      The article's own table is lost. This one is from another KTR coupling, and agrees with the 1 at 6 starts an hour
      that the article uses. Between two columns the higher factor is taken.
    table:
      rows: starts_per_hour
      values:
        up to 100: 1.0
        over 100 up to 200: 1.2
        over 200 up to 400: 1.4
        over 400 up to 800: 1.6
        over 800: {stop: The start factors end at 800 starts an hour.}

  drive_shock_factor:
    label: Shock factor of the drive side
    symbol: SA
    range: from 0.5 up to 20
    source: rotex, table of shock factors
    table:
      rows: drive_shock
      values: {light: 1.5, medium: 1.8, heavy: 2.5}

  load_shock_factor:
    label: Shock factor of the load side
    symbol: SL
    range: from 0.5 up to 20
    source: rotex, table of shock factors
    table:
      rows: load_shock
      values: {light: 1.5, medium: 1.8, heavy: 2.5}

  starting_torque:
    label: Peak torque of the drive
    symbol: TAS
    unit: Nm
    source: rotex, 1.2
    formula: starting_torque_ratio * motor_torque

  drive_shock_torque:
    label: Shock torque from the drive
    symbol: TS
    unit: Nm
    source: rotex, formula 4
    formula: starting_torque * drive_mass_factor * drive_shock_factor

  drive_side_torque:
    label: Maximum torque in a shock from the drive
    unit: Nm
    source: rotex, formula 3
    note: >-
      Formula 3 adds the load's torque, but the article's example leaves it out, as suits a start without load.
      The input shock_under_load chooses between them, and adds it unless you say otherwise.
    cases:
      - when: {shock_under_load: true}
        formula: drive_shock_torque * start_factor * temperature_factor + required_rated_torque
      - when: {shock_under_load: false}
        formula: drive_shock_torque * start_factor * temperature_factor

  load_shock_torque:
    label: Shock torque from the load
    symbol: TS
    unit: Nm
    source: rotex, formula 5
    formula: load_peak_torque * load_mass_factor * load_shock_factor

  load_side_torque:
    label: Maximum torque in a shock from the load
    unit: Nm
    source: rotex, formula 3
    formula: load_shock_torque * start_factor * temperature_factor + required_rated_torque

  required_max_torque:
    label: Required maximum torque
    symbol: TKmax
    unit: Nm
    source: rotex, 1.2
    formula: if given(load_peak_torque) then max(drive_side_torque, load_side_torque) else drive_side_torque

checks:
  max_torque:
    label: Maximum torque
    source: rotex, formula 3
    require: part.max_torque >= required_max_torque

notices:
  mass_factors_assumed:
    level: info
    source: rotex, formulas 6 and 7
    when: >-
      not (given(drive_inertia) and given(load_inertia))
      and (drive_mass_factor == 1 or (given(load_peak_torque) and load_mass_factor == 1))
    text: Without both inertias a mass factor is taken as 1, the safe side. With drive_inertia and load_inertia a smaller coupling may do.
  load_shock_left_out:
    not_checked: true
    level: warning
    source: rotex, formula 5
    when: given(load_shock) and not given(load_peak_torque)
    text: Shocks from the load are not checked. That takes load_peak_torque as well as load_shock.
