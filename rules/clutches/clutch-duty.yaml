format: 1
title: Roller clutch, type, torque and speed
internal: true

sources:
  schaeffler: Schaeffler (INA) catalogue, Drawn cup roller clutches, Russian edition, pp. 790-803

inputs:
  drive_torque:
    label: Highest drive torque
    unit: Nm
    range: over 0
    group: Load
    help: The peak that the drive can put on the locked clutch, from its data sheet or a measurement. Not the mean torque.
  accelerated_inertia:
    label: Accelerated inertia
    symbol: J
    unit: kgm2
    range: from 0
    default: 0 kgm2
    group: Load
    help: Of all that the locked clutch speeds up, referred to its shaft. From the CAD model.
  angular_acceleration:
    label: Angular acceleration
    unit: rad/s2
    range: from 0
    default: 0 rad/s2
    group: Load
    help: The highest while the clutch is locked, from the motion profile or the crank's geometry.
  speed:
    label: Overrunning speed
    symbol: n
    unit: rpm
    range: from 0
    group: Load
    help: The highest speed while the clutch runs free, from the machine's motion profile.
  rotating:
    label: Part that rotates
    choices: [shaft, outer_ring]
    default: shaft
    group: Load
    help: Which of the two turns while the clutch runs free. The outer ring turns with the housing.
  shaft_diameter:
    label: Shaft diameter
    symbol: Fw
    unit: mm
    range: over 0
    optional: true
    group: Shaft
    help: The nominal size on the shaft's drawing. Leave it out to see every size.
  spring:
    label: Springs
    choices: [steel, plastic]
    optional: true
    group: Clutch
    help: Plastic springs have the suffix KF and allow wider fits. Leave it out to see both kinds.
  housing_material:
    label: Housing material
    choices: [steel, cast_iron, light_alloy, plastic]
    choice_names: {light_alloy: [aluminium, aluminum], cast_iron: [grey iron, gray iron]}
    group: Housing
    help: Of the part that the clutch is pressed into, from its drawing. Aluminium is a light alloy.

rules:
  required_torque:
    label: Required torque
    unit: Nm
    source: schaeffler, p. 793
    formula: drive_torque + accelerated_inertia * angular_acceleration

  torque_share:
    label: Share of the rated torque in use
    unit: "%"
    source: schaeffler, p. 795
    formula: required_torque / part.rated_torque

  speed_limit:
    label: Speed limit
    symbol: nG
    unit: rpm
    source: schaeffler, p. 795
    cases:
      - when: {rotating: shaft}
        formula: part.shaft_speed_limit
      - when: {rotating: outer_ring}
        formula: part.ring_speed_limit

checks:
  shaft_diameter:
    label: Shaft diameter
    source: schaeffler, pp. 801-802
    when: given(shaft_diameter)
    require: part.shaft_diameter == shaft_diameter
  torque:
    label: Rated torque
    source: schaeffler, p. 793
    require: part.rated_torque >= required_torque
  housing_material:
    label: Knurled in plastic, smooth in metal
    source: schaeffler, pp. 795, 797
    require: part.knurled == (housing_material == "plastic")
  spring:
    label: Kind of springs
    source: schaeffler, p. 792
    when: given(spring)
    require: part.spring == spring
  speed:
    label: Speed limit
    source: schaeffler, p. 795
    require: speed <= speed_limit

notices:
  inertia_left_out:
    level: warning
    source: schaeffler, p. 793
    when: (accelerated_inertia > 0) != (angular_acceleration > 0)
    text: The required torque has no share for inertia. That takes both accelerated_inertia and angular_acceleration.
