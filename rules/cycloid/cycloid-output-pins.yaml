format: 1
title: Cycloid reducer, output pins and their holes
internal: true
use: [cycloid-duty, cycloid-geometry]

inputs:
  output_pins:
    label: Number of output pins
    symbol: zp
    type: integer
    range: from 4
    group: Output pins
    help: From your drawing. The method covers even numbers.
  output_pin_radius:
    label: Radius of the output pin circle
    symbol: Rp
    unit: mm
    range: over 0
    group: Output pins
    help: From the output axis to the centre of a pin, from your drawing.
  output_hole_diameter:
    label: Diameter of the holes in the disc
    symbol: D0
    unit: mm
    range: over 0
    group: Output pins
    help: From your drawing. A hole is larger than its bush by twice the eccentricity.
  output_pin_diameter:
    label: Output pin diameter
    symbol: dp
    unit: mm
    range: over 0
    group: Output pins
    help: Of the bare pin inside its bush, from your drawing.
  output_pin_factor:
    label: Factor for the sum of the output pin forces
    range: over 0
    derive: 4 / (output_pins * sin(pi / output_pins))
    worse: higher
    source: worksheet, output pins
    note: The worksheet gives only 1.33, for six pins. This formula extends it to any even number.
    group: Output pins
    help: Leave it out, unless you are repeating a calculation that took it from a table.
  bearing_outer_diameter:
    label: Outer diameter of the disc bearing
    symbol: D
    unit: mm
    range: over 0
    group: Bearing
    help: From the bearing's catalogue. It is the bore of the disc.

rules:
  output_pin_force:
    label: Greatest force on one output pin
    unit: N
    source: worksheet, output pins
    note: The worksheet rounds 4 / 6 to 0.67.
    formula: 4 / output_pins * disc_torque / output_pin_radius
  output_pin_force_sum:
    label: Sum of the forces on the output pins
    symbol: Fp
    unit: N
    source: worksheet, output pins
    formula: output_pin_factor * disc_torque / output_pin_radius
  bush_diameter:
    label: Outer diameter of the bush
    unit: mm
    source: worksheet, output pins
    formula: output_hole_diameter - 2 * eccentricity
  bush_clearance:
    label: Clearance between pin and bush
    unit: mm
    source: worksheet, output pins
    formula: 0.0025 * output_pin_diameter
  min_output_pin_radius:
    label: Least advised radius of the output pin circle
    round: never
    unit: mm
    source: worksheet, output pins
    formula: 0.85 * eccentricity * lobes
  max_output_pin_radius:
    label: Greatest advised radius of the output pin circle
    round: never
    unit: mm
    source: worksheet, output pins
    formula: 1.1 * eccentricity * lobes
  min_output_hole_diameter:
    label: Least advised hole diameter
    round: never
    unit: mm
    source: worksheet, output pins
    formula: 0.3 * (root_diameter - bearing_outer_diameter)
  max_output_hole_diameter:
    label: Greatest advised hole diameter
    round: never
    unit: mm
    source: worksheet, output pins
    formula: 0.45 * (root_diameter - bearing_outer_diameter)
  min_output_pin_diameter:
    label: Least advised output pin diameter
    round: never
    unit: mm
    source: worksheet, output pins
    formula: 0.75 * bush_diameter
  max_output_pin_diameter:
    label: Greatest advised output pin diameter
    round: never
    unit: mm
    source: worksheet, output pins
    formula: 0.85 * bush_diameter
  room_for_holes:
    label: Hole diameter at which no web is left
    unit: mm
    source: geometry
    help: The least of the room towards the lobes, towards the bearing seat and towards the next hole.
    formula: >-
      min(root_diameter - 2 * output_pin_radius, 2 * output_pin_radius - bearing_outer_diameter,
      2 * output_pin_radius * sin(pi / output_pins))

checks:
  output_pin_fit:
    label: Output pin fits its bush
    source: worksheet, output pins
    note: The worksheet's own design fails here, with a 3.7 mm pin for a 3 mm bush.
    require: output_pin_diameter <= bush_diameter
    advice: >-
      The output pin is thicker than the bush that the hole leaves room for, so the disc cannot orbit. Enlarge the holes
      or use thinner pins.
  output_holes:
    label: Holes lie within the disc
    source: geometry
    note: Not in the worksheet. It only asks that the disc can be made, and does not prove the strength of what is left.
    require: output_hole_diameter < room_for_holes
    advice: >-
      The holes break into the lobes, the bearing seat or each other. Move them, make them smaller or enlarge the disc.

notices:
  odd_output_pins:
    level: stop
    source: worksheet, output pins
    when: floor(output_pins / 2) != output_pins / 2
    text: The sum of the pin forces is worked out only for an even number of output pins.
  output_pin_radius_range:
    level: warning
    source: worksheet, output pins
    when: not (min_output_pin_radius <= output_pin_radius <= max_output_pin_radius)
    text: >-
      The output pin circle has a radius of {output_pin_radius}; the worksheet advises {min_output_pin_radius} to
      {max_output_pin_radius}.
  output_hole_range:
    level: warning
    source: worksheet, output pins
    when: not (min_output_hole_diameter <= output_hole_diameter <= max_output_hole_diameter)
    text: >-
      The holes measure {output_hole_diameter}; the worksheet advises {min_output_hole_diameter} to
      {max_output_hole_diameter}.
  output_pin_range:
    level: warning
    source: worksheet, output pins
    when: not (min_output_pin_diameter <= output_pin_diameter <= max_output_pin_diameter)
    text: >-
      The output pins measure {output_pin_diameter}; the worksheet advises {min_output_pin_diameter} to
      {max_output_pin_diameter}.
