format: 1
namespace: drivesel
title: Gear unit, the output shaft
internal: true

rules:
  shaft_is_pulled:
    label: A force acts across the shaft
    source: rd, 4.1.6
    formula: element_loads_shaft or radial_load > 0

  load_distance:
    label: Shoulder to radial load
    symbol: xF
    unit: mm
    source: catalog, shaft_length
    formula: if given(load_position) then load_position else part.shaft_length / 2

  lever_is_listed:
    label: The radial rating can be moved along the shaft
    source: catalog, bearing_lever and bearing_offset
    formula: given(part.bearing_lever) and given(part.bearing_offset)

  bearing_radial_load:
    label: Radial load that the bearings carry
    unit: N
    source: catalog, rated_radial_load
    hit: first
    cases:
      - when: lever_is_listed and given(load_distance)
        formula: part.rated_radial_load * input_speed_factor * part.bearing_lever / (part.bearing_offset + load_distance)
      - otherwise: {formula: part.rated_radial_load * input_speed_factor}

  permitted_radial_load:
    label: Permitted radial load
    unit: N
    source: catalog, rated_radial_load and max_radial_load
    formula: if given(part.max_radial_load) then min(bearing_radial_load, part.max_radial_load) else bearing_radial_load

checks:
  radial_load:
    label: Radial load
    source: catalog, rated_radial_load and max_radial_load
    when: shaft_is_pulled
    require: permitted_radial_load >= (if load_growth > 1 then radial_load * load_growth else radial_load)
  load_position:
    label: Load acts on the shaft
    margin: false
    source: catalog, shaft_length
    when: shaft_is_pulled and given(load_distance)
    require: part.shaft_length >= load_distance
  mid_shaft:
    label: Load acts no further out than mid-shaft
    margin: false
    source: catalog, rated_radial_load
    when: shaft_is_pulled and given(load_position) and not lever_is_listed
    require: part.shaft_length / 2 >= load_position
    else: unverified
    advice: The radial rating holds at mid-shaft only. Ask the maker for the rating further out.
  axial_load:
    label: Axial load
    source: rd, 4.1.6
    note: The catalog lists no axial rating. A fifth of the radial rating is the RD catalogue's rule, and other makers use it too.
    when: axial_load > 0 or given(part.rated_radial_load)
    require: 0.2 * part.rated_radial_load * input_speed_factor >= axial_load
  hollow_shaft:
    label: Has a hollow shaft
    source: catalog, hollow_bore
    when: >-
      transmission == "hollow_shaft"
      and (given(part.hollow_bore) or part.gear_type == "helical" or (given(part.bores_listed) and part.bores_listed))
    require: given(part.hollow_bore)
    else: unverified
    advice: No hollow shaft is listed for this unit. Bevel, parallel-shaft and worm units have one; give that gear_type.
  shaft_for_coupling:
    label: The shaft for the coupling is known
    source: catalog, shaft_diameter
    when: transmission == "jaw_coupling" and part.added
    require: given(part.shaft_diameter)
    else: unverified
    advice: No shaft diameter is listed for this unit, so no coupling can be fitted to it. Ask the maker.

notices:
  order_hollow_shaft:
    to_order: true
    source: catalog, hollow_bore
    when: transmission == "hollow_shaft" and given(part.hollow_bore)
    text: Order the hollow-shaft version, with a torque arm. The machine's shaft must fit its bore of {part.hollow_bore}.
  bore_not_checked:
    to_order: true
    not_checked: true
    level: warning
    source: catalog, hollow_bore
    when: transmission == "hollow_shaft" and not given(part.hollow_bore) and part.gear_type != "helical"
    text: Order the hollow-shaft version, with a torque arm. Its bore is not listed, so ask the maker whether your shaft fits.
