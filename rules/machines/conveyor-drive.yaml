format: 1
namespace: drivesel
title: Conveyor drive
description: Selects motor and gear unit for a belt, chain or roller conveyor, from its masses, its speed and its drum.
purpose: machine
drawing: conveyor-drive.svg
example: conveyor-drive/piece-goods-belt
extends: drivesel.machine-drive
use: [drivesel.gravity, drivesel.given-force]

sources:
  iso5048: ISO 5048, Belt conveyors with carrying idlers, calculation of operating power and tensile forces

inputs:
  speed:
    label: Belt speed
    symbol: v
    group: Machine
    unit: m/s
    range: over 0
    other_names: [belt_speed, chain_speed]
    help: Of the belt or chain, from the throughput or the cycle time.
  drum_diameter:
    label: Drum diameter
    symbol: D
    group: Machine
    unit: mm
    range: over 0
    help: Of the driving drum or roller with its lagging, or the pitch diameter of the driving sprocket. From the drawing.
  load_mass:
    label: Mass of the goods
    symbol: mL
    group: Machine
    unit: kg
    range: from 0
    derive: capacity * length / speed
    worse: higher
    source: iso5048
    help: The most that lies on the conveyor at one time. For bulk goods, give capacity and length.
  belt_mass:
    label: Mass of the belt
    symbol: mB
    group: Machine
    unit: kg
    range: from 0
    help: All the belt or chain, both runs, and the rollers that it turns. From the parts list.
  friction:
    label: Friction coefficient
    symbol: mu
    group: Machine
    range: over 0 up to 2
    help: >-
      Between belt or chain and what carries it, from its maker. Take the figure from rest. Dry: a plastic belt on steel
      0.25 to 0.45, steel on plastic 0.2 to 0.45, steel on steel 0.12 to 0.6 (greased 0.12 to 0.35), wood on steel 0.45 to 0.75.
  incline:
    label: Incline
    symbol: alpha
    group: Machine
    unit: deg
    range: from -90 up to 90
    default: 0 deg
    help: Above the level, from the layout. Negative where the goods go down.
  extra_pull:
    label: Extra pull
    symbol: Fx
    group: Machine
    unit: N
    range: from 0
    default: {formula: usual_extra_pull}
    help: Of skirts, scrapers, pulleys and goods that are held back, from their makers. On a short bulk belt it can equal all the rest.
  drum_inertia:
    label: Inertia of the drums
    symbol: JD
    group: Machine
    unit: kgm2
    range: from 0
    default: 0 kgm2
    help: Of the drums or sprockets, at the driving shaft, from CAD.
  capacity:
    label: Capacity
    symbol: Q
    group: Bulk goods
    unit: t/h
    range: over 0
    optional: true
    help: The highest flow of bulk goods, from the plant's specification.
  length:
    label: Conveying length
    symbol: L
    group: Bulk goods
    unit: m
    range: over 0
    help: The loaded length, along the belt, from the layout. Needed with capacity.
  belt_pull:
    label: Belt pull
    symbol: F
    group: Machine
    unit: N
    range: over 0
    derive: calculated_pull
    worse: higher
    other_names: [chain_pull]
    help: The effective pull at the drum in steady running, if the belt's or chain's maker has worked it out. Else give the masses and friction.
  machine:
    default:
      formula: if given(capacity) then "conveying_belt_conveyor_bulk" else "conveying_belt_conveyor_piece_goods"

rules:
  usual_extra_pull:
    label: Extra pull, where none is given
    unit: N
    source: iso5048
    cases:
      - {when: given(capacity), unknown: "On a bulk belt, skirts, scrapers and pulleys can pull as much as all the rest."}
      - otherwise: 0 N

  friction_pull:
    label: Pull against friction
    unit: N
    source: mechanics, friction
    formula: gravity * (load_mass + belt_mass) * friction * cos(incline)

  slope_pull:
    label: Pull that lifts the goods
    unit: N
    source: mechanics, inclined plane
    formula: gravity * load_mass * sin(incline)

  feed_pull:
    label: Pull that brings bulk goods up to speed
    unit: N
    source: iso5048
    formula: if given(capacity) then capacity * speed else 0 N

  loaded_pull:
    label: Pull of the loaded belt
    unit: N
    source: mechanics, balance of forces
    formula: friction_pull + slope_pull + feed_pull + extra_pull

  calculated_pull:
    label: Calculated pull
    unit: N
    source: mechanics, balance of forces
    cases:
      - {when: {incline: from 0}, formula: loaded_pull}
      - when: {incline: below 0}
        formula: max(loaded_pull, gravity * belt_mass * friction * cos(incline) + extra_pull)
        note: Downhill, the empty belt can pull harder than the loaded one.

  held_pull:
    label: Pull at rest
    unit: N
    source: mechanics, inclined plane
    hit: first
    cases:
      - {when: stated(belt_pull) and load_can_fall, formula: belt_pull}
      - {when: incline == 0 deg or (stated(belt_pull) and not given(friction_pull)), then: 0 N}
      - when: abs(slope_pull) > friction_pull / 2
        formula: abs(slope_pull)
        note: Our reading. Only half the friction is relied on to hold the goods.
      - otherwise: 0 N

  shaft_torque:
    label: Torque at the drum
    symbol: M
    unit: Nm
    source: mechanics, lever
    formula: belt_pull * drum_diameter / 2

  shaft_speed:
    label: Drum speed
    symbol: n
    unit: rpm
    source: mechanics, rolling
    formula: speed / (pi * drum_diameter)

  inertia_may_be_left_out:
    source: reading
    formula: stated(belt_pull)

  shaft_inertia:
    label: Inertia at the drum
    symbol: J
    unit: kgm2
    source: mechanics, inertia of a moving mass
    hit: first
    cases:
      - when: stated(belt_pull) and not given(load_mass) and not given(belt_mass) and starts_per_hour <= 1 1/h
        unknown: Give load_mass and belt_mass to have the run-up checked.
      - otherwise: {formula: (load_mass + belt_mass) * (drum_diameter / 2) ^ 2 + drum_inertia}

  shaft_holding_torque:
    label: Torque on the drum at rest
    unit: Nm
    source: mechanics, lever
    formula: held_pull * drum_diameter / 2

checks:
  slope_is_held:
    label: The pull at rest is known
    source: mechanics, inclined plane
    when: stated(belt_pull) and incline != 0 deg and not given(friction_pull)
    require: load_can_fall
    else: unverified
    advice: On a slope the goods may run back. Give load_can_fall=true, or the masses and friction.

notices:
  load_drives_motor:
    level: stop
    when: (given(loaded_pull) or not stated(belt_pull)) and loaded_pull <= 0 N
    text: >-
      The loaded belt needs a pull of {loaded_pull}, so it runs by itself. A drive that brakes in steady running is not covered.
  backstop:
    when: holding_torque > 0 and incline > 0 deg
    text: The loaded belt can run back. Where it only ever runs uphill, a backstop may take the brake's place.
  conveyor_not_checked:
    not_checked: true
    text: The belt's or chain's strength, its tension and its grip on the drum. The drum is taken to run in its own bearings.

outputs: [belt_pull, shaft_torque, shaft_speed, shaft_power, shaft_inertia, holding_torque]
