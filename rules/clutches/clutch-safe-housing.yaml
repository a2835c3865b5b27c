format: 1
namespace: drivesel
title: Roller clutch, a housing that carries the whole rated torque
internal: true
# Part of clutch-housing, whose names it reads.

sources:
  ntn: NTN catalogue 2300, Needle roller bearings, one-way clutches, pp. B-256 to B-259

rules:
  safe_wall_factor:
    label: Wall over the difference of the clutch's diameters
    range: from 0.1 up to 10
    source: ntn, table 2
    note: >-
      NTN sells the same HF and HFL clutches, with the same torques, from 6 mm up. That its rule also holds for the
      smaller sizes and for plastic springs is our reading.
    table:
      rows: housing_material
      values:
        steel or cast_iron: 0.75
        light_alloy: 1.5
        plastic: {unknown: NTN's rule is for metal.}

  safe_housing_diameter:
    label: Safe housing diameter
    round: up
    unit: mm
    help: From this outer diameter up, the housing carries the clutch's whole rated torque.
    source: ntn, table 2
    hit: first
    cases:
      - when: {housing_material: plastic}
        formula: part.outer_diameter + 2 * min_plastic_wall
        source: schaeffler, p. 797
      - otherwise: {formula: part.outer_diameter + 2 * safe_wall_factor * (part.outer_diameter - part.shaft_diameter)}

  has_safe_wall:
    label: The housing has the safe diameter
    source: ntn, table 2
    formula: given(housing_diameter) and housing_diameter >= safe_housing_diameter

  within_worked_point:
    label: A worked example covers the torque
    source: schaeffler, pp. 796-797
    formula: given(housing_torque_limit) and required_torque <= housing_torque_limit

  wall_by_ntn_alone:
    label: Only NTN's rule vouches for the wall
    source: ntn, table 2
    formula: housing_material != "plastic" and has_safe_wall and not given(housing_torque_share) and not within_worked_point

notices:
  wall_by_ntn:
    not_checked: true
    level: info
    source: ntn, table 2
    when: wall_by_ntn_alone
    text: >-
      The wall passes by NTN's rule for the same clutch, which asks for a housing of at least {safe_housing_diameter}.
      That rule names no yield strength, so the strength of the metal is not checked.
  worked_points_first:
    level: info
    source: schaeffler, pp. 796-797
    when: given(housing_diameter) and not given(shaft_diameter) and not given(housing_torque_share) and within_worked_point
    text: >-
      Clutches whose wall Schaeffler's own examples cover rank first. A smaller one that passes by NTN's rule may follow
      them in the list.
