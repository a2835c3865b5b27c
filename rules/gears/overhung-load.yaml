format: 1
title: Overhung load on an RD gear unit
description: Checks the radial and axial load on a shaft of one RD or MRD gear unit against its bearings and the shaft itself.
example: overhung-load/rd2-sprocket-mid-shaft

use: [radial-load, rd-shaft-constants]

inputs:
  load_torque:
    help: The steady torque on the shaft that is checked, from your load calculation. Not needed if you give radial_load.
  output_speed:
    help: The speed of the shaft that is checked. Used only with load_power, to find the torque.
  radial_load: {optional: false}
  rated_radial_load:
    label: Rated radial load
    symbol: Fr2
    group: Gear unit
    unit: N
    range: over 0
    help: From the maker's selection table, in the row of your size and ratio. It holds at mid-shaft.

rules:
  load_distance:
    label: Shoulder to radial load
    symbol: x
    unit: mm
    source: rd, 4.1.6
    formula: if given(load_position) then load_position else mid_shaft

  bearing_limit:
    label: Radial load that the bearings permit
    unit: N
    source: rd, 4.1.6, condition (*)
    formula: rated_radial_load * bearing_lever / (load_distance + bearing_offset)

  shaft_limit:
    label: Radial load that the shaft permits
    unit: N
    source: rd, 4.1.6, condition (**)
    cases:
      - when: {load_distance: over 0}
        formula: rated_radial_load * mid_shaft / load_distance
      - when: {load_distance: up to 0}
        unknown: A load right at the shoulder does not bend the shaft end, so the shaft sets no limit.

  permitted_radial_load:
    label: Permitted radial load
    unit: N
    source: rd, 4.1.6
    cases:
      - when: {load_distance: over 0}
        formula: min(rated_radial_load, bearing_limit, shaft_limit)
      - when: {load_distance: up to 0}
        formula: min(rated_radial_load, bearing_limit)

  axial_limit:
    label: Permitted axial load
    symbol: Fa2
    unit: N
    source: rd, 4.1.6
    formula: 0.2 * rated_radial_load

checks:
  radial_load:
    label: Rated radial load
    source: rd, 4.1.6
    note: >-
      The source opens by forbidding any load above Fr2, and closes by calling the bearing and shaft conditions enough,
      though near the shoulder they permit more. The stricter statement is kept.
    require: rated_radial_load >= radial_load
  bearing:
    label: Bearings
    source: rd, 4.1.6, condition (*)
    require: bearing_limit >= radial_load
  shaft:
    label: Shaft
    source: rd, 4.1.6, condition (**)
    when: load_distance > 0
    require: shaft_limit >= radial_load
  load_position:
    label: Load acts on the shaft
    margin: false
    source: rd, 4.1.6
    note: The source gives no shaft length. Constant a is read as mid-shaft, which puts the end at 2 a.
    require: 2 * mid_shaft >= load_distance
  axial_load:
    label: Axial load
    source: rd, 4.1.6
    require: axial_limit >= axial_load

outputs: [radial_load, bearing_limit, shaft_limit, axial_limit]

plots:
  radial_load_along_shaft:
    label: Permitted radial load along the shaft
    sweep: load_position
    from: 0 mm
    to: 2 * mid_shaft
    points: 51
    y: permitted_radial_load
