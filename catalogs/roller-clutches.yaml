format: 1
title: Drawn cup roller clutches HF and HFL
source: Schaeffler (INA) catalogue, Drawn cup roller clutches, Russian edition, pp. 801-803
note: >-
  Taken from the text of the catalogue's dimension tables. The type printed there as HFL0306-KF is 8 mm wide,
  and is listed here as HFL0308-KF, as in the catalogue's own drawing.
notice: Confirm the clutch against Schaeffler's current catalogue before you order.
id: designation
every_row: {maker: Schaeffler}
columns:
  designation: {other_names: [model, type designation, part number, order code, Bezeichnung]}
  series: {label: Series, choices: [HF, HFL]}
  spring: {label: Springs, choices: [steel, plastic]}
  knurled: {label: Knurled outer ring, type: boolean}
  bearing: {label: Built-in bearing, choices: [none, plain, rolling]}
  mass: {label: Mass, unit: g, range: over 0}
  shaft_diameter: {label: Shaft diameter, unit: mm, range: over 0}
  outer_diameter: {label: Outer diameter, unit: mm, range: over 0}
  width: {label: Width, unit: mm, range: over 0}
  rated_torque: {label: Rated torque, unit: Nm, range: over 0, main: true, other_names: [nominal torque, permissible torque]}
  shaft_speed_limit: {label: Speed limit of the shaft, unit: rpm, range: over 0}
  ring_speed_limit: {label: Speed limit of the outer ring, unit: rpm, range: over 0}
  max_radial_load: {label: Highest load on the plain bearing, unit: N, range: over 0}
  max_load_speed: {label: Highest load times speed of the plain bearing, unit: N*rpm, range: over 0}
  dynamic_rating: {label: Dynamic load rating, unit: N, range: over 0}
  static_rating: {label: Static load rating, unit: N, range: over 0}
  fatigue_limit: {label: Fatigue limit load, unit: N, range: over 0}
  support_bearing: {label: Matching support bearing, type: text}
  maker: {label: Maker, type: text, optional: true, other_names: [manufacturer, brand]}
