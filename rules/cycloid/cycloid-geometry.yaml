format: 1
title: Cycloid reducer, disc and pins
internal: true
use: [cycloid-duty]

sources:
  geometry: Plane geometry of the disc and its pins, not part of the worksheet

inputs:
  pin_circle_diameter:
    label: Pin circle diameter
    symbol: d2
    unit: mm
    range: over 0
    group: Disc and pins
    help: Through the centres of the ring pins, from your drawing. Start from suggested_pin_circle.
  eccentricity:
    label: Eccentricity
    symbol: e
    unit: mm
    range: over 0
    group: Disc and pins
    help: From the input axis to the centre of the disc, from your drawing. Start from suggested_eccentricity.
  pin_diameter:
    label: Ring pin diameter
    unit: mm
    range: over 0
    group: Disc and pins
    help: Of the pins, or of their rollers if they have any, from your drawing. Start from suggested_pin_diameter.
  width_ratio:
    label: Disc width over pin circle diameter
    symbol: psi
    range: over 0 up to 1
    group: Disc and pins
    help: For one disc, from your drawing. The worksheet takes 0.15.

rules:
  best_shortening:
    label: Best shortening
    symbol: L1
    range: over 0 below 1
    source: worksheet, disc geometry
    formula: (lobes / (3.7 * (lobes + 4))) ^ (1 / 4)
  suggested_eccentricity:
    label: Suggested eccentricity
    unit: mm
    source: worksheet, disc geometry
    note: This line of the worksheet is lost. It is the formula of the shortening, solved for the eccentricity.
    formula: best_shortening * pin_circle_diameter / (2 * pins)
  shortening:
    label: Shortening
    symbol: L
    source: worksheet, disc geometry
    formula: 2 * eccentricity * pins / pin_circle_diameter
  suggested_pin_diameter:
    label: Suggested ring pin diameter
    unit: mm
    source: worksheet, disc geometry
    formula: eccentricity * lobes / (0.37 * (lobes + 4) * shortening ^ 4 + 0.1 * lobes)
  pin_radius:
    label: Ring pin radius
    symbol: r
    unit: mm
    source: worksheet, disc geometry
    formula: pin_diameter / 2
  pin_distance:
    label: Distance between neighbouring ring pins
    unit: mm
    source: geometry
    formula: pin_circle_diameter * sin(pi / pins)
  disc_pitch_diameter:
    label: Pitch diameter of the disc
    symbol: d1
    unit: mm
    source: worksheet, disc geometry
    formula: 2 * eccentricity * lobes / shortening
  root_diameter:
    label: Root diameter
    symbol: df1
    unit: mm
    source: worksheet, disc geometry
    formula: pin_circle_diameter - pin_diameter - 2 * eccentricity
  tip_diameter:
    label: Tip diameter
    symbol: da1
    unit: mm
    source: worksheet, disc geometry
    formula: root_diameter + 4 * eccentricity
  disc_width:
    label: Disc width
    symbol: b
    unit: mm
    source: worksheet, disc geometry
    formula: width_ratio * pin_circle_diameter
  tooth_height:
    label: Tooth height
    symbol: h
    unit: mm
    source: worksheet, disc geometry
    formula: 2 * eccentricity
  pitch:
    label: Pitch
    symbol: P
    unit: mm
    source: worksheet, disc geometry
    formula: 2 * pi * eccentricity / shortening
  tip_radius:
    label: Radius of curvature at the tip
    unit: mm
    source: worksheet, disc geometry
    formula: pin_circle_diameter / 2 * (1 + shortening) ^ 2 / (pins * shortening + 1) - pin_radius
  root_radius:
    label: Radius of curvature at the root
    unit: mm
    source: worksheet, disc geometry
    note: The worksheet has a sign wrong here, and prints 7.428 mm for a radius of 2.665 mm.
    hit: first
    cases:
      - when: {shortening: from 1}
        unknown: With a shortening of 1 or more the disc has no working profile.
      - when: pins * shortening > 1
        formula: pin_circle_diameter / 2 * (1 - shortening) ^ 2 / (pins * shortening - 1) + pin_radius
      - otherwise: {unknown: With so small a shortening the root is not hollow.}
  least_convex_radius:
    label: Least convex radius of the path of the pin centres
    symbol: R0
    unit: mm
    source: geometry
    note: >-
      Not in the worksheet. The profile lies one pin radius inside this path, so it is undercut where the pin is the
      larger.
    hit: first
    cases:
      - when: {shortening: from 1}
        unknown: With a shortening of 1 or more the disc has no working profile.
      - when: shortening > (pins - 2) / (2 * pins - 1)
        formula: pin_circle_diameter / 2 * sqrt(27 * (1 - shortening ^ 2) * lobes / (pins + 1) ^ 3)
      - otherwise: {formula: tip_radius + pin_radius}

checks:
  shortening:
    label: Shortening below 1
    source: geometry
    require: shortening < 1
    advice: The path of the pins loops, so no disc can be made. Reduce the eccentricity or enlarge the pin circle.
  undercut:
    label: No undercut
    source: geometry
    require: pin_radius < least_convex_radius
    advice: The pins undercut the lobes. Use thinner pins or a smaller eccentricity.
  pin_spacing:
    label: Ring pins do not touch
    source: geometry
    require: pin_diameter < pin_distance
    advice: Use thinner pins or a larger pin circle.
