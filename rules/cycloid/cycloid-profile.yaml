format: 1
title: Cycloid reducer, profile of the disc
internal: true
use: [cycloid-duty, cycloid-geometry]

inputs:
  angle:
    label: Angle of a ring pin
    symbol: t
    unit: rad
    range: from 0
    optional: true
    group: Profile
    help: From the direction of the eccentricity. Give it for one point of the profile; each full turn traces one lobe.

rules:
  pin_centre_x:
    label: Pin centre, x
    symbol: xc
    unit: mm
    source: worksheet, profile points
    formula: pin_circle_diameter / 2 * cos(angle) - eccentricity
  pin_centre_y:
    label: Pin centre, y
    symbol: yc
    unit: mm
    source: worksheet, profile points
    formula: pin_circle_diameter / 2 * sin(angle)
  pole_distance:
    label: Distance from pin to pitch point, over the pin circle radius
    source: geometry
    cases:
      - when: {shortening: below 1}
        formula: hypot(cos(angle) - shortening, sin(angle))
      - when: {shortening: from 1}
        unknown: With a shortening of 1 or more the disc has no working profile.
  contact_point_x:
    label: Contact point, x
    symbol: xk
    unit: mm
    source: worksheet, profile points
    note: >-
      The worksheet finds the direction with a plain arctangent, which puts 17 of its 22 points on the far side of the
      pin. This form holds all the way round.
    formula: pin_centre_x - pin_radius * (cos(angle) - shortening) / pole_distance
  contact_point_y:
    label: Contact point, y
    symbol: yk
    unit: mm
    source: worksheet, profile points
    note: >-
      The worksheet finds the direction with a plain arctangent, which puts 17 of its 22 points on the far side of the
      pin. This form holds all the way round.
    formula: pin_centre_y - pin_radius * sin(angle) / pole_distance
  profile_turn:
    label: Turn from the ring to the disc
    unit: rad
    source: geometry
    formula: angle * pins / lobes
  profile_x:
    label: Disc profile, x
    unit: mm
    source: geometry
    formula: contact_point_x * cos(profile_turn) + contact_point_y * sin(profile_turn)
  profile_y:
    label: Disc profile, y
    unit: mm
    source: geometry
    formula: contact_point_y * cos(profile_turn) - contact_point_x * sin(profile_turn)

plots:
  disc:
    label: Profile of the disc
    when: shortening < 1
    sweep: angle
    from: 0 rad
    to: 2 * pi * lobes
    points: 2000
    x: profile_x
    y: profile_y
    true_proportions: true
