format: 1
namespace: drivesel
title: Hoist drive
description: Selects motor and gear unit for a rope hoist or a winch that lifts goods, and gives the brake torque.
purpose: machine
drawing: hoist-drive.svg
example: hoist-drive/one-tonne-hoist
extends: drivesel.machine-drive
use: [drivesel.gravity]

inputs:
  mass:
    label: Lifted mass
    symbol: m
    group: Machine
    unit: kg
    range: over 0
    help: The greatest load, with the hook, the slings or the platform. From the specification.
  speed:
    label: Lifting speed
    symbol: v
    group: Machine
    unit: m/s
    range: over 0
    help: Of the load, not of the rope. From the specification.
  drum_diameter:
    label: Drum diameter
    symbol: D
    group: Machine
    unit: mm
    range: over 0
    help: To the rope's centre in the top layer, from the drum's drawing.
  falls:
    label: Falls
    symbol: z
    group: Machine
    type: integer
    range: from 1
    default: 1
    help: The ropes that carry the load, for each rope that the drum winds. From the reeving diagram.
  reeving_efficiency:
    label: Efficiency of the reeving
    usual: from 0.1
    symbol: etaR
    group: Machine
    range: over 0 up to 1
    default: {formula: direct_rope_efficiency}
    help: Of all the sheaves together, from the maker of the hook block. Give it also for one fall that runs over sheaves.
  counterweight:
    label: Counterweight
    symbol: mC
    group: Machine
    unit: kg
    range: from 0
    default: 0 kg
    help: A mass that goes down as far as the load goes up, from the drawing.
  empty_mass:
    label: Empty mass
    symbol: m0
    group: Machine
    unit: kg
    range: from 0
    help: Of the hook or platform alone, from its drawing. Needed with a counterweight, which then pulls the other way.
  drum_inertia:
    label: Inertia of the drum
    symbol: JD
    group: Machine
    unit: kgm2
    range: from 0
    default: 0 kgm2
    help: With the rope on it, from CAD.
  carries_people: {group: Machine, optional: false}
  machine: {default: cranes_hoisting_gear}

rules:
  direct_rope_efficiency:
    label: Efficiency of the reeving, where none is given
    source: mechanics, pulley block
    cases:
      - {when: falls == 1, then: 1}
      - otherwise: {unknown: The sheaves of several falls have losses.}

  unbalanced_mass:
    label: Mass that the drive carries
    unit: kg
    source: mechanics, balance of forces
    hit: first
    cases:
      - {when: counterweight == 0 kg, formula: mass}
      - when: mass == counterweight and empty_mass == counterweight
        stop: >-
          The counterweight balances the load, full and empty, so only friction is left. Size for that torque with the method
          Drive train (drive-train).
      - otherwise: {formula: "max(abs(mass - counterweight), abs(counterweight - empty_mass))"}
        note: The worse of full and empty.

  rope_pull:
    label: Rope pull at the drum
    symbol: F
    unit: N
    source: mechanics, pulley block
    formula: gravity * unbalanced_mass / (falls * reeving_efficiency)

  shaft_torque:
    label: Torque at the drum
    symbol: M
    unit: Nm
    source: mechanics, lever
    formula: rope_pull * drum_diameter / 2

  shaft_speed:
    label: Drum speed
    symbol: n
    unit: rpm
    source: mechanics, pulley block
    formula: speed * falls / (pi * drum_diameter)

  shaft_inertia:
    label: Inertia at the drum
    symbol: J
    unit: kgm2
    source: mechanics, inertia of a moving mass
    formula: (mass + counterweight) * (drum_diameter / (2 * falls)) ^ 2 + drum_inertia

  shaft_holding_torque:
    label: Torque on the drum at rest
    unit: Nm
    source: mechanics, lever
    note: No credit is taken for the reeving's losses.
    formula: gravity * unbalanced_mass / falls * drum_diameter / 2

checks:
  goods_only:
    label: Nobody rides on the load
    require: not carries_people

notices:
  empty_heavier_than_loaded:
    level: stop
    when: counterweight > 0 kg and empty_mass > mass
    text: The empty_mass of {empty_mass} is above the mass of {mass}, which must include the hook or platform. Correct one.
  brake_behind_stage:
    level: warning
    when: transmission in ["roller_chain", "toothed_chain", "v_belt", "flat_belt", "timing_belt"]
    text: If the {transmission} breaks or slips, the motor's brake no longer holds the load. Brake the drum itself.
  hoist_not_checked:
    not_checked: true
    text: >-
      The rope, the drum, the mechanism groups of FEM and ISO 4301, test loads, and snatching a load off the ground.
      The drum is taken to run in its own bearings.

outputs: [rope_pull, shaft_torque, shaft_speed, shaft_power, shaft_inertia, holding_torque]
