format: 1
title: Eccentric clamp
description: Checks that a round cam on a lever locks itself, and gives its clamping force. It selects no part.
example: eccentric-clamp/clamp-worksheet

use: [drivesel.clamp-pivot]

sources:
  worksheet: Mathcad design worksheet for a cycloid pin reducer and a vice clamp, in Russian, author unknown

inputs:
  eccentricity:
    label: Eccentricity
    symbol: e
    unit: mm
    range: over 0
    group: Cam
    help: From the pivot's axis to the centre of the cam, from your drawing.
  cam_diameter:
    label: Cam diameter
    symbol: D
    unit: mm
    range: over 0
    group: Cam
    help: From your drawing.
  pivot_diameter:
    label: Pivot diameter
    symbol: d
    unit: mm
    range: over 0
    group: Cam
    help: Of the pin that the cam turns on, from your drawing.
  jaw_thickness:
    label: Jaw thickness
    symbol: s
    unit: mm
    range: from 0
    optional: true
    group: Cam
    help: Of what lies between the cam and the clamped face, from your drawing. It sets only the pivot distance.
  cam_friction:
    label: Friction at the cam
    symbol: f1
    range: from 0 up to 1
    group: Friction
    help: From a handbook, for the two materials. Take the lowest, oiled value to judge locking, and the highest to judge the force.
  pivot_friction:
    label: Friction at the pivot
    symbol: f2
    range: from 0 up to 1
    group: Friction
    help: From a handbook, for the pin and its bore. It is near 0 for a rolling bearing.
  hand_force:
    label: Hand force
    symbol: P
    unit: N
    range: over 0
    group: Lever
    help: What the operator puts on the handle, from the fixture's specification.
  lever_length:
    label: Lever length
    symbol: L
    unit: mm
    range: over 0
    group: Lever
    help: From the pivot to the middle of the hand, from your drawing.

rules:
  wedge_angle:
    label: Wedge angle
    symbol: a
    unit: rad
    source: worksheet, eccentric clamp
    formula: atan(2 * eccentricity / cam_diameter)
  contact_radius:
    label: Distance from pivot to contact
    symbol: R
    unit: mm
    source: worksheet, eccentric clamp
    formula: cam_diameter / (2 * cos(wedge_angle))
  pivot_distance:
    label: Distance from pivot to clamped face
    symbol: A
    unit: mm
    source: worksheet, eccentric clamp
    note: The worksheet does not say what s is. It is read as the thickness of the jaw under the cam.
    formula: jaw_thickness + contact_radius * cos(wedge_angle)
  self_locking_limit:
    label: Largest eccentricity that locks
    unit: mm
    source: worksheet, eccentric clamp
    formula: contact_radius * cam_friction + pivot_diameter * pivot_friction / 2
  clamping_force:
    label: Clamping force
    symbol: F
    unit: N
    source: worksheet, eccentric clamp
    hit: first
    cases:
      - when: wedge_angle + atan(cam_friction) < 90 deg
        formula: >-
          hand_force * lever_length * cos(wedge_angle)
          / (contact_radius * tan(wedge_angle + atan(cam_friction)) + pivot_diameter * pivot_friction / 2)
      - otherwise: {stop: The wedge and friction angles add up to 90 degrees or more. The formula has no meaning there.}

checks:
  self_locking:
    label: The cam locks itself
    source: worksheet, eccentric clamp
    require: eccentricity <= self_locking_limit
    advice: The clamp would open when the lever is let go. Reduce the eccentricity or enlarge the cam.

outputs: [clamping_force, self_locking_limit, pivot_distance]
