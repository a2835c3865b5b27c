format: 1
namespace: drivesel
title: Mixer drive
description: Selects motor and gear unit for an agitator in a thin liquid, from the impeller's size, speed and power number.
purpose: machine
drawing: mixer-drive.svg
example: mixer-drive/turbine-in-water
extends: drivesel.machine-drive

inputs:
  impeller_diameter:
    label: Impeller diameter
    symbol: D
    group: Machine
    unit: mm
    range: over 0
    help: Over the blade tips, from the drawing.
  speed:
    label: Impeller speed
    symbol: n
    group: Machine
    unit: rpm
    range: over 0
    help: From the process design.
  power_number:
    label: Power number
    symbol: Np
    group: Machine
    range: over 0
    help: In turbulent flow and with your tank's baffles, from the impeller's maker. Add up those of several impellers on one shaft.
  density:
    label: Density
    symbol: rho
    group: Machine
    unit: kg/m3
    range: over 0
    default: 1000 kg/m3
    help: Of the heaviest batch, from the process data.
  viscosity:
    label: Viscosity
    symbol: eta
    group: Machine
    unit: mPa s
    range: over 0
    default: 1 mPa s
    help: The dynamic viscosity of the thickest, coldest batch, from the process data. Water has 1 mPa s.
  impeller_inertia:
    label: Inertia of the impeller
    symbol: JI
    group: Machine
    unit: kgm2
    range: from 0
    help: With its shaft and the liquid that it drags along, from its maker. Needed with more than one start an hour.
  machine: {default: chemical_agitator_light}

rules:
  reynolds_number:
    label: Reynolds number
    symbol: Re
    type: number
    source: mechanics, stirred tank
    formula: density * speed * impeller_diameter ^ 2 / viscosity

  shaft_torque:
    label: Torque at the impeller
    symbol: M
    unit: Nm
    source: mechanics, stirred tank
    cases:
      - when: {reynolds_number: from 10000}
        formula: power_number * density * speed ^ 2 * impeller_diameter ^ 5 / (2 * pi)
      - when: {reynolds_number: below 10000}
        stop: >-
          Below a Reynolds number of 10,000 the power number does not hold. Ask the impeller's maker for the torque, and
          size for it with the method Drive train (drive-train).

  shaft_speed:
    label: Impeller speed
    unit: rpm
    source: mechanics, stirred tank
    formula: speed

  torque_law:
    choices: [constant, quadratic]
    source: mechanics, stirred tank
    formula: '"quadratic"'

  inertia_may_be_left_out:
    source: reading
    formula: "true"

  shaft_inertia:
    label: Inertia at the impeller
    symbol: J
    unit: kgm2
    source: mechanics
    hit: first
    cases:
      - when: not given(impeller_inertia) and (not given(starts_per_hour) or starts_per_hour <= 1 1/h)
        unknown: Give impeller_inertia to have the run-up checked.
      - otherwise: {formula: impeller_inertia}

  shaft_holding_torque:
    label: Torque on the impeller at rest
    unit: Nm
    source: mechanics, stirred tank
    formula: 0 Nm

notices:
  water_assumed:
    level: warning
    when: not stated(density)
    text: The liquid is taken to be as heavy as water. The torque grows with the density, so give that for a slurry or a brine.
  mixer_not_checked:
    not_checked: true
    level: warning
    text: >-
      The shaft's bending load on the output bearings, its critical speed, and a start in settled solids. The impeller's
      weight and thrust count only if given as axial_load.

outputs: [reynolds_number, shaft_torque, shaft_speed, shaft_power, shaft_inertia]
