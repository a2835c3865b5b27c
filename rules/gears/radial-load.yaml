format: 1
title: Loads on a shaft end
internal: true
use: [load-torque, transmission]

sources:
  rd: Series RD gear unit catalogue (Russian edition), external loads

inputs:
  pitch_diameter:
    label: Pitch diameter
    symbol: D
    group: Shaft loads
    unit: mm
    range: over 0
    optional: true
    help: Of the sprocket, pulley or pinion that sits on the gear unit's shaft, from its data sheet.
  teeth:
    label: Number of teeth
    symbol: z
    group: Shaft loads
    type: integer
    range: from 1
    optional: true
    help: Of the sprocket or pinion that sits on the gear unit's shaft, from its data sheet. Belts do not need it.
  radial_load:
    label: Radial load
    symbol: Fr
    group: Shaft loads
    unit: N
    range: from 0
    optional: true
    derive: if element_loads_shaft then 2 * load_torque / pitch_diameter * element_factor else 0 N
    worse: higher
    source: rd, 4.1.6
    help: >-
      The force across the shaft end. It follows from the torque and pitch_diameter for gears, chains and belts. For a crank
      or an eccentric, give the largest rod force from your own calculation.
  load_position:
    label: Position of the radial load
    symbol: x
    group: Shaft loads
    unit: mm
    range: from 0
    optional: true
    help: From the shaft shoulder to the middle of the teeth or the belt, on the layout drawing. Mid-shaft if absent.
  axial_load:
    label: Axial load
    symbol: Fa
    group: Shaft loads
    unit: N
    range: from 0
    default: 0 N
    help: The force along the shaft, either way, from your load calculation. Helical pinions, fans and screws cause one.

rules:
  element_loads_shaft:
    label: The element pulls across the shaft
    type: boolean
    source: rd, 4.1.6
    cases:
      - when:
          transmission: >-
            gear or rack_and_pinion or roller_chain or toothed_chain or v_belt or flat_belt or timing_belt
            or crank or eccentric
        then: true
      - when:
          transmission: >-
            highly_flexible_coupling or flexible_coupling or rigid_coupling or disc_coupling or jaw_coupling
            or pin_and_bush_coupling or chain_coupling or gear_coupling or coupling_with_play or cardan_shaft or hollow_shaft
        then: false
        note: The source lists no coupling. An aligned one, like a cardan or hollow shaft, is taken to pass torque alone.

  element_factor:
    label: Transmission element factor
    symbol: k
    range: from 0.5 up to 20
    source: rd, 4.1.6
    cases:
      - when: {transmission: gear or rack_and_pinion, teeth: below 17}
        then: 1.15
        note: The pinion of a rack is treated as a gear.
      - when: {transmission: gear or rack_and_pinion, teeth: from 17}
        then: 1.0
        note: >-
          The source stops short of 17 teeth; 1.0 is what SEW-Eurodrive's table gives from there on. The pinion of a rack
          is treated as a gear.
      - when: {transmission: roller_chain or toothed_chain, teeth: below 13}
        then: 1.4
      - when: {transmission: roller_chain or toothed_chain, teeth: from 13 up to 20}
        then: 1.25
        note: The source has rows for under and over 20 teeth. Exactly 20 gets the higher factor.
      - when: {transmission: roller_chain or toothed_chain, teeth: over 20}
        then: 1.0
      - when: {transmission: v_belt or flat_belt}
        then: 2.5
      - when: {transmission: timing_belt}
        then: 1.25
      - otherwise: {unknown: "The source has factors for gears, chains and belts only. Give radial_load for this element."}

notices:
  load_at_mid_shaft:
    level: info
    source: rd, 4.1.6
    when: not given(load_position) and radial_load > 0
    text: The radial load is taken to act at mid-shaft. Give load_position if it sits further out.
