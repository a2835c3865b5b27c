format: 1
namespace: drivesel
title: Gear unit, heat
internal: true

sources:
  motovario: Motovario catalogue B, p. 25

inputs:
  running_share:
    label: Running share
    symbol: ED
    group: Duty
    unit: "%"
    range: over 0 up to 100
    default: 100 %
    help: The share of each hour that the drive runs, from the machine's cycle.

rules:
  ambient_heat_factor:
    label: Heat factor for the ambient temperature
    range: over 0 up to 3
    source: motovario
    curve:
      of: ambient_temperature
      points: {25: 1, 30: 0.93, 40: 0.83, 43: 0.75, 50: 0.67}
      below: level
      above: {unknown: The heat factors end at 50 degC. Ask the maker.}

  resting_heat_factor:
    label: Heat factor for the running share
    range: over 0 up to 3
    source: motovario
    curve:
      of: running_share
      points: {20: 1.8, 40: 1.35, 70: 1.15, 80: 1.05, 100: 1}
      below: level

  speed_heat_factor:
    label: Heat factor for the input speed
    range: over 0 up to 3
    source: catalog, rated_input_speed
    hit: first
    cases:
      - when: {input_speed_range: higher}
        formula: part.rated_input_speed / input_speed
        note: Our reading. Churning losses grow with the speed.
      - otherwise: 1

  permitted_input_power:
    label: Thermal power at this site
    unit: kW
    source: catalog, thermal_power
    formula: part.thermal_power * ambient_heat_factor * resting_heat_factor * speed_heat_factor

  housing_cooling:
    label: Heat that a housing of 1 Nm would shed
    unit: W
    source: catalog, thermal_power
    note: >-
      Our reading, fitted to the units that list a thermal power. They give 8.3 to 11.5 W (Motovario H), 13.6 to 22.6 W
      (Motovario B), 6.9 to 14.7 W (Varmec) and 5.7 to 17 W (NORD). Yilmaz's industrial units give about 4 W, and some less.
    table:
      rows: housing_torque
      values: {up to 8000 Nm: 8, over 8000 Nm: 4}

  permitted_heat_loss:
    label: Heat that the housing is estimated to shed
    unit: W
    source: catalog, size_torque
    formula: >-
      housing_cooling * (housing_torque / 1 Nm) ^ 0.6 * ambient_heat_factor * resting_heat_factor * speed_heat_factor

  heat_loss:
    label: Heat from the gears
    unit: W
    source: catalog, efficiency
    formula: input_power * (1 - running_efficiency)

checks:
  thermal:
    label: Thermal power
    source: catalog, thermal_power
    when: given(part.thermal_power) and hours_per_day > 1 h
    require: permitted_input_power >= input_power
  heat:
    label: Heat, estimated
    source: catalog, size_torque
    when: not given(part.thermal_power) and hours_per_day > 1 h
    require: permitted_heat_loss >= heat_loss
    else: unverified
    advice: The unit lists no thermal power, and by our estimate it runs too hot. Ask the maker, or take a larger unit.

notices:
  warm_ambient:
    source: motovario
    when: 25 degC < ambient_temperature <= 50 degC and hours_per_day > 1 h
    text: At {ambient_temperature} a unit sheds less heat, so its limit is multiplied by {ambient_heat_factor}.
  heat_not_checked:
    level: warning
    source: catalog, thermal_power
    when: not given(part.thermal_power) and hours_per_day > 1 h
    text: This unit lists no thermal power. Its heat is held against an estimate of ours, which is no safe bound.
