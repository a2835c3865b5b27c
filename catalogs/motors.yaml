format: 1
title: Motive three-phase motors, four poles, 50 Hz
source: Motive catalogue of three-phase motors, pp. 16 and 21
note: Taken from text extracted from the catalogue. In every row power, speed and torque are consistent.
notice: Confirm the motor's figures against Motive's current catalogue before you order.
id: designation
columns:
  designation: {other_names: [model, model number, motor name, type designation, part number, order code, Bezeichnung]}
  rated_power:
    label: Rated power
    symbol: PN
    main: true
    unit: kW
    range: over 0
    other_names: [nominal power, rated output, output power, Nennleistung, Bemessungsleistung]
  rated_speed:
    label: Rated speed
    symbol: nN
    unit: rpm
    range: over 0
    other_names: [nominal speed, full load speed, full load rpm, Nenndrehzahl, Bemessungsdrehzahl]
  starting_torque_ratio: {label: Starting torque over rated torque, range: over 0}
  rotor_inertia: {label: Rotor inertia, symbol: Jrot, unit: kgm2, range: over 0, other_names: [inertia, moment of inertia]}
  frame: {label: Frame size, unit: mm, range: over 0, help: The height of the shaft above the feet.}
  shaft_diameter: {label: Shaft diameter, unit: mm, range: over 0}
  shaft_length: {label: Shaft length, unit: mm, range: over 0}
