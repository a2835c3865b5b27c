format: 1
namespace: drivesel
title: Cycloid reducer, the webs around the holes of the disc
internal: true
use: [cycloid-geometry, cycloid-output-pins]

rules:
  thinnest_web:
    label: Thinnest web of the disc
    unit: mm
    source: geometry
    help: The least metal between a hole and the root of the lobes, the bearing seat or the next hole.
    formula: >-
      min((root_diameter - output_hole_diameter) / 2 - output_pin_radius,
      output_pin_radius - (bearing_outer_diameter + output_hole_diameter) / 2,
      2 * output_pin_radius * sin(pi / output_pins) - output_hole_diameter)
  least_web:
    label: Least web that needs no proof of its own
    unit: mm
    range: from 0
    source: geometry
    note: Our reading, a tenth of the hole's diameter. It screens out a web that is hardly there, and proves no strength.
    formula: 0.1 * output_hole_diameter

checks:
  disc_web:
    label: Web around the holes
    source: geometry
    when: output_hole_diameter < room_for_holes
    require: thinnest_web >= least_web
    else: unverified
    advice: >-
      Next to no metal is left beside the holes. Centre them between bearing seat and lobes, make them smaller or enlarge
      the disc, or prove the web's strength.

notices:
  reducer_strength_not_checked:
    not_checked: true
    level: info
    source: worksheet
    text: Bending of the pins, the strength of webs and shafts, balance, backlash and heat are not checked.
