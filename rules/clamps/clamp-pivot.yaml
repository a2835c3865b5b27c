format: 1
namespace: drivesel
title: Eccentric clamp, the metal around the pivot
internal: true
# Part of eccentric-clamp, whose names it reads.

sources:
  cam_geometry: Plane geometry of the cam and its pivot, not part of the worksheet

rules:
  pivot_wall:
    label: Thinnest wall around the pivot
    unit: mm
    source: cam_geometry
    formula: (cam_diameter - pivot_diameter) / 2 - eccentricity
  least_pivot_wall:
    label: Least wall that needs no proof of its own
    unit: mm
    range: from 0
    source: cam_geometry
    note: Our reading, a tenth of the pivot's diameter. It screens out a wall that is hardly there, and proves no strength.
    formula: 0.1 * pivot_diameter

checks:
  pivot_in_cam:
    label: The pivot lies within the cam
    source: cam_geometry
    require: pivot_diameter + 2 * eccentricity < cam_diameter
    advice: The pivot's bore breaks out of the cam. Enlarge the cam, or take a thinner pivot or a smaller eccentricity.
  pivot_wall:
    label: Wall around the pivot
    source: cam_geometry
    when: pivot_diameter + 2 * eccentricity < cam_diameter
    require: pivot_wall >= least_pivot_wall
    else: unverified
    advice: Next to no metal is left around the pivot. Enlarge the cam or take a thinner pivot, or prove the wall's strength.

notices:
  clamp_strength_not_checked:
    not_checked: true
    level: info
    source: worksheet, eccentric clamp
    text: Contact stress, the strength of pivot and lever, the clamping travel and loosening by vibration are not checked.
