format: 1
title: Cycloid reducer, contact stress
internal: true
use: [cycloid-duty, cycloid-geometry]

sources:
  hertz: Hertz's formula for line contact between two bodies of one material, with a Poisson's ratio of 0.3

inputs:
  allowed_contact_stress:
    label: Allowed contact stress
    unit: MPa
    range: over 0
    group: Material
    help: For the weaker of disc and pins, from a gear handbook by material and hardness. The worksheet takes 1100 MPa.
  elastic_modulus:
    label: Elastic modulus
    symbol: E
    unit: MPa
    range: over 0
    default: 210000 MPa
    group: Material
    help: Of disc and pins, from the material's data sheet. The default is for steel.

rules:
  suggested_pin_circle:
    label: Suggested pin circle diameter
    unit: mm
    source: worksheet, disc geometry
    note: >-
      Most of the worksheet's formula is lost. This one was fitted to its single printed result, so it only suggests a
      size. The contact stress decides.
    formula: >-
      680 mm * (2 * pins * (equivalent_torque / 1 Nm) / (width_ratio * (allowed_contact_stress / 1 MPa) ^ 2 *
      best_shortening ^ 2)) ^ (1 / 3)
  ring_pin_force:
    label: Greatest force on a ring pin
    symbol: F
    unit: N
    source: geometry
    formula: 8 * disc_torque / (shortening * lobes * pin_circle_diameter)
  contact_stress:
    label: Contact stress
    unit: MPa
    source: hertz
    note: Not in the worksheet. It puts the greatest pin force on the sharpest part of the lobe, so it is an upper bound.
    hit: first
    cases:
      - when: pin_radius < least_convex_radius
        formula: >-
          0.418 * sqrt(elastic_modulus * ring_pin_force
          / (disc_width * pin_radius * (1 - pin_radius / least_convex_radius)))
      - otherwise: {unknown: An undercut lobe has a sharp edge and no finite contact stress.}

checks:
  contact_stress:
    label: Contact stress
    source: hertz
    require: contact_stress <= allowed_contact_stress
    advice: Enlarge the pin circle, widen the disc or add a disc.
