format: 1
title: Motovario H helical and NRV worm gear units
source: Motovario catalogues H (pp. 222-232) and NRV (pp. 183-186), ratings at 1400 rpm
note: >-
  Taken second-hand from a reseller's transcription, not from the maker's pages. In every row torque, ratio and power are
  consistent. The helical efficiencies (0.96 and 0.94) are worked out from those three, and rating_hours is read off the
  maker's service factor chart. Only two-stage helical units have a thermal power, which holds at 25 degC.
  Frames, bores and masses come through the same reseller; the worm frames are those of NMRV, the flanged twin of NRV.
notice: Confirm the gear unit's figures against Motovario's current catalogue before you order.
id: designation
id_with: [ratio, rated_input_speed, listed_torque]
columns:
  designation: {other_names: [model, model type, model number, type designation, part number, order code, Bezeichnung]}
  gear_type: {label: Gear type, choices: [helical, bevel, parallel_shaft, worm], same_as: gear_type}
  size: {label: Size, type: text}
  housing_size: {label: Housing size, range: over 0, help: Orders the housings of one gear type from small to large.}
  ratio: {label: Ratio, symbol: i, range: from 1, main: true, other_names: [total ratio, gear ratio, exact ratio, reduction ratio]}
  rated_input_speed:
    label: Rated input speed
    unit: rpm
    range: over 0
    other_names: [nominal input speed, input speed, input rpm]
    derive: listed_speed * ratio
  rated_torque:
    label: Rated torque
    main: true
    unit: Nm
    range: over 0
    help: At the output shaft with a service factor of 1.
    other_names: [rated output torque, nominal output torque, torque rating]
    derive: listed_torque * listed_service_factor
  rating_hours:
    label: Rating basis
    unit: h
    range: over 0 up to 24
    help: The daily running time at which the maker's service factor is 1.0 for an even load.
  efficiency: {label: Efficiency, symbol: eta, range: over 0 up to 1}
  starting_efficiency: {label: Starting efficiency, range: over 0 up to 1}
  thermal_power: {label: Thermal power, unit: kW, range: over 0, help: The input power that the unit can carry at 25 degC.}
  rated_radial_load: {label: Rated radial load, symbol: Fr2, unit: N, range: over 0, help: On the output shaft at mid-shaft.}
  max_radial_load: {label: Largest radial load, unit: N, range: over 0, help: The limit wherever the load acts.}
  bearing_lever:
    label: Bearing lever
    unit: mm
    range: over 0
    help: At x from the shoulder, the radial rating is multiplied by bearing_lever / (bearing_offset + x).
  bearing_offset: {label: Bearing offset, unit: mm, range: over 0}
  shaft_diameter: {label: Output shaft diameter, unit: mm, range: over 0}
  shaft_length: {label: Output shaft length, unit: mm, range: over 0}

  # A table of geared motors lists these three in place of a rating.
  listed_torque:
    label: Output torque with the listed motor
    unit: Nm
    range: over 0
    optional: true
    other_names: [output torque]
  listed_speed:
    label: Output speed with the listed motor
    unit: rpm
    range: over 0
    optional: true
    other_names: [output speed, output rpm]
  listed_service_factor:
    label: Service factor with the listed motor
    range: over 0
    optional: true
    other_names: [service factor, service factor cat, catalog service factor]
