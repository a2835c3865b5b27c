format: 1
namespace: drivesel
title: Drive train, sets that are out of proportion to their load
internal: true

rules:
  start_is_easy:
    label: The start does not call for a large motor
    source: reading
    note: Our reading. A motor that runs up this easily was not chosen for the start.
    hit: first
    cases:
      - {when: class_stands_in_for_inertia, formula: "true"}
      - {when: {inertia_factor: up to 1.3}, formula: "true", note: The motor runs up little more than its own rotor.}
      - {when: {supply: inverter}, formula: run_up_ratio < 50 % and starting_heat < 0.25}
      - {when: accelerating_torque > 0, formula: run_up_time < 1 s and starting_heat < 0.25}
      - otherwise: {formula: "false"}

  motor_is_oversized:
    label: The motor is far larger than the duty needs
    source: reading
    note: Our reading. Up to 1.1 kW a series may have no smaller motor.
    formula: motor.part.rated_power > max(4 * motor.required_power, 1.1 kW) and start_is_easy

  unit_is_oversized:
    label: The gear unit is far stronger than the duty needs
    source: reading
    note: Our reading. Up to 300 Nm a series may have no smaller housing.
    formula: gear_unit.permitted_torque > max(3 * gear_unit.required_rating, 300 Nm)

  unit_is_taken_for_its_shaft:
    label: The gear unit is far too large for a coupled load
    source: reading
    note: Our reading. Many small units list no shaft, so no coupling can be fitted to them, and an industrial unit would lead.
    formula: transmission == "jaw_coupling" and gear_unit.permitted_torque > max(12 * load_torque, 1500 Nm)

checks:
  proportion:
    label: The set is in proportion to the load
    source: reading
    note: Where makers are compared, such a set would lead only because the sensible ones cannot be checked in full.
    when: >-
      (gear_unit.catalog.has_series and gear_unit.compares_gear_makers)
      or (motor.catalog.has_series and motor.compares_motor_makers)
    require: not (motor_is_oversized or unit_is_taken_for_its_shaft)
    else: unverified
    advice: The set is many times larger than the load needs. Settle what is open about a smaller set, or try another gear_type.

notices:
  oversized:
    level: warning
    source: reading
    when: motor_is_oversized or unit_is_oversized
    text: >-
      This set is far larger than its load needs. Before you order it, see why the smaller ones are out, and try another
      gear_type or a wider speed_tolerance.
