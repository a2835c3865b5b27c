format: 1
namespace: drivesel
title: Screw drive
description: Selects motor and gear unit for a lead screw, a ball screw or a jack, from the mass or the force and the lead.
purpose: machine
drawing: screw-drive.svg
example: screw-drive/lifting-lead-screw
extends: drivesel.machine-drive
use: [drivesel.gravity, drivesel.given-force]

inputs:
  speed:
    label: Feed speed
    symbol: v
    group: Machine
    unit: m/s
    range: over 0
    help: Of the nut along the screw, from the stroke and the time for it.
  lead:
    label: Lead
    symbol: Ph
    group: Machine
    unit: mm
    range: over 0
    help: The travel in one turn, which is the pitch times the number of thread starts. From the screw's designation.
  mass:
    label: Moving mass
    symbol: m
    group: Machine
    unit: kg
    range: from 0
    help: Of the slide with its greatest load, from the drawing.
  friction:
    label: Friction of the guide
    symbol: mu
    group: Machine
    range: from 0 up to 2
    help: >-
      From the guide's maker. From rest, steel on steel has 0.12 to 0.35 greased and 0.12 to 0.6 dry, and steel on plastic
      0.2 to 0.45.
  incline:
    label: Incline
    symbol: alpha
    group: Machine
    unit: deg
    range: from -90 up to 90
    default: 0 deg
    help: Of the screw above the level, from the layout. 90 deg lifts.
  extra_force:
    label: Extra force
    symbol: Fx
    group: Machine
    unit: N
    range: from 0
    default: 0 N
    help: Of cutting, pressing or seals, from the process. It is taken to vanish at rest; if it stays, give axial_force and load_can_fall.
  axial_force:
    label: Axial force
    symbol: F
    group: Machine
    unit: N
    range: over 0
    derive: calculated_force
    worse: higher
    help: The whole force on the nut, if the specification gives it. Else give mass and friction.
  screw_diameter:
    label: Screw diameter
    symbol: d
    group: Screw
    unit: mm
    range: over 0
    help: The outer diameter, from the screw's designation. It counts for the inertia.
  screw_length:
    label: Screw length
    symbol: L
    group: Screw
    unit: mm
    range: over 0
    help: The whole length that turns, from the drawing.
  screw_efficiency:
    label: Efficiency of the screw
    usual: from 0.1
    symbol: eta
    group: Screw
    range: over 0 up to 1
    derive: thread_efficiency
    worse: lower
    help: With its thrust bearing, from the screw's maker. For a sliding thread you may give thread_friction and thread_diameter.
  thread_friction:
    label: Friction in the thread
    symbol: muT
    group: Screw
    range: over 0 up to 1
    optional: true
    help: From the nut's maker. From rest, greased steel on steel has 0.12 to 0.35, and dry steel on plastic 0.2 to 0.45.
  thread_diameter:
    label: Mean thread diameter
    symbol: d2
    group: Screw
    unit: mm
    range: over 0
    optional: true
    help: From the thread table. For a trapezoidal thread it is the outer diameter less half the pitch.
  flank_angle:
    label: Flank angle
    symbol: beta
    group: Screw
    unit: deg
    range: from 0 up to 45
    default: 15 deg
    help: Half the thread's angle. 15 deg for a trapezoidal thread, 14.5 for Acme, 0 for a square one.
  machine: {default: metalworking_machine_tool_auxiliary_drive}

rules:
  resistance:
    label: Resistance, over the weight
    source: mechanics, inclined plane
    formula: if abs(incline) == 90 deg and not given(friction) then sin(incline) else sin(incline) + friction * cos(incline)

  calculated_force:
    label: Calculated force
    unit: N
    source: mechanics, balance of forces
    formula: mass * gravity * resistance + extra_force

  lead_angle:
    label: Lead angle
    unit: deg
    source: mechanics, screw
    formula: atan(lead / (pi * thread_diameter))

  friction_angle:
    label: Friction angle
    unit: deg
    source: mechanics, screw
    formula: atan(thread_friction / cos(flank_angle))

  thread_efficiency:
    label: Efficiency of the sliding thread
    source: mechanics, screw
    formula: tan(lead_angle) / tan(lead_angle + friction_angle)

  held_force:
    label: Force at rest
    unit: N
    source: mechanics, inclined plane
    hit: first
    cases:
      - {when: stated(axial_force) and load_can_fall, formula: axial_force}
      - {when: incline == 0 deg, then: 0 N}
      - {when: stated(axial_force) and not given(mass), formula: axial_force}
      - otherwise: {formula: mass * gravity * abs(sin(incline))}

  shaft_torque:
    label: Torque at the screw
    symbol: M
    unit: Nm
    source: mechanics, screw
    formula: axial_force * lead / (2 * pi * screw_efficiency)

  shaft_speed:
    label: Screw speed
    symbol: n
    unit: rpm
    source: mechanics, screw
    formula: speed / lead

  screw_inertia:
    label: Inertia of the screw
    unit: kgm2
    source: mechanics, inertia of a cylinder
    note: Solid steel.
    formula: pi / 32 * 7850 kg/m3 * screw_length * screw_diameter ^ 4

  inertia_may_be_left_out:
    source: reading
    formula: stated(axial_force)

  shaft_inertia:
    label: Inertia at the screw
    symbol: J
    unit: kgm2
    source: mechanics, inertia of a moving mass
    hit: first
    cases:
      - when: stated(axial_force) and not (given(mass) and given(screw_inertia)) and starts_per_hour <= 1 1/h
        unknown: Give mass, screw_diameter and screw_length to have the run-up checked.
      - otherwise: {formula: mass * (lead / (2 * pi)) ^ 2 + screw_inertia}

  shaft_holding_torque:
    label: Torque on the screw at rest
    unit: Nm
    source: mechanics, screw
    note: No credit is taken for the thread's losses or its self-locking, which vibration can undo.
    formula: held_force * lead / (2 * pi)

notices:
  load_drives_motor:
    level: stop
    when: (given(calculated_force) or not stated(axial_force)) and calculated_force <= 0 N
    text: >-
      The slide needs a force of {calculated_force}, so it runs by itself. A drive that brakes in steady running is not
      covered. If it also lifts this load, give the incline as positive.
  climb_not_checked:
    not_checked: true
    level: warning
    when: incline < 0 deg
    text: The way back up, which may need more. To size for it, give the incline as positive.
  screw_not_checked:
    not_checked: true
    text: >-
      The screw's buckling and critical speed, the nut's life, a run into the end stop, and the thrust bearing, which must
      keep the axial force off the gear unit.

outputs: [axial_force, shaft_torque, shaft_speed, shaft_power, shaft_inertia, holding_torque]
