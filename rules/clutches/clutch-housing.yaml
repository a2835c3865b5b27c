format: 1
title: Roller clutch, housing wall
description: >-
  The maker charts the torque of a metal housing against its diameter ratio and stress. The copy used here has lost both
  charts, so these rules know only the two worked points, and draw no curve through them. Beyond them, NTN's rule for the
  wall decides.
internal: true
use: [clutch-duty, clutch-fits, drivesel.clutch-safe-housing]

inputs:
  housing_diameter:
    label: Outer diameter of the housing
    symbol: DAa
    unit: mm
    range: over 0
    optional: true
    group: Housing
    help: From the housing's drawing. If it is not round, take the bore plus twice the thinnest wall.
  housing_yield_strength:
    label: Yield strength of the housing
    symbol: Rp0.2
    unit: N/mm2
    range: over 0
    optional: true
    group: Housing
    help: From the standard or the data sheet of the housing's metal.
  housing_torque_share:
    label: Share of rated torque from the housing chart
    unit: "%"
    range: over 0 up to 100
    optional: true
    group: Housing
    help: >-
      For a metal housing. Read it at your diameter ratio and yield strength from Schaeffler's figure 3 (steel, p. 796)
      or figure 4 (aluminium, p. 797).

rules:
  diameter_ratio:
    label: Diameter ratio of the housing
    symbol: QA
    source: schaeffler, p. 796
    formula: part.outer_diameter / housing_diameter

  guide_diameter_ratio:
    label: Guide value of the diameter ratio
    symbol: QAmax
    range: over 0 below 1
    source: schaeffler, p. 796
    note: The source's figures are for aluminium, and stand here for light alloy. A guide value proves no torque.
    table:
      rows: housing_material
      values:
        steel: 0.8
        light_alloy: 0.6
        cast_iron or plastic: {unknown: The catalogue has guide values for steel and aluminium only.}

  housing_fit:
    label: Fit of the housing bore
    scale: bore_class
    source: schaeffler, p. 795
    formula: if given(bore_tolerance) then judged_bore_class else bore_fit

  like_worked_example:
    label: Metal and fit known to be as good as in a worked example
    type: boolean
    source: schaeffler, pp. 796-797
    hit: first
    cases:
      - when: not given(housing_yield_strength)
        then: false
      - when: {housing_material: steel, housing_fit: N6, housing_yield_strength: from 450 N/mm2}
        then: true
      - when: {housing_material: light_alloy, housing_fit: R6, housing_yield_strength: from 250 N/mm2}
        then: true
        note: The example is in aluminium, with a modulus of 70000 N/mm2. It does not vouch for a softer alloy such as magnesium.
      - otherwise: false

  housing_share:
    label: Share of rated torque that the housing carries
    unit: "%"
    range: over 0 up to 100
    source: schaeffler, pp. 796-797
    note: The two charts are lost. A worked point is used only for a housing that is no worse in fit, wall and strength.
    hit: first
    cases:
      - when: {housing_material: plastic}
        unknown: A plastic housing is sized by its wall, not by a share of the torque.
      - when: given(housing_torque_share)
        formula: housing_torque_share
      - when: {housing_material: steel, like_worked_example: true, diameter_ratio: up to 0.9}
        then: 60 %
      - when: {housing_material: light_alloy, like_worked_example: true, diameter_ratio: up to 0.7}
        then: 50 %
      - when: {housing_material: cast_iron}
        unknown: The catalogue has no chart for cast iron. Ask the maker for housing_torque_share.
      - when: not given(housing_yield_strength)
        unknown: Give housing_yield_strength to compare with the worked example, or housing_torque_share from the maker's chart.
      - otherwise: {unknown: No worked example covers this housing. Give housing_torque_share from the maker's chart.}

  housing_torque_limit:
    label: Torque limit of the housing
    symbol: Mdpermax
    unit: Nm
    source: schaeffler, p. 796
    formula: housing_share * part.rated_torque

  deciding_torque_limit:
    label: Housing limit that decides the wall check
    unit: Nm
    source: schaeffler, pp. 796-797
    note: A worked point shows what a housing carries at least, so a torque above it proves nothing.
    hit: first
    cases:
      - when: given(housing_torque_share) or within_worked_point
        formula: housing_torque_limit
      - when: has_safe_wall
        formula: part.rated_torque
        source: ntn, table 2
      - otherwise:
          unknown: >-
            The housing is under safe_housing_diameter, and no worked example covers it. Enlarge it, or give
            housing_torque_share from the maker's chart.

  wall_thickness:
    label: Housing wall
    symbol: s
    unit: mm
    source: schaeffler, p. 797
    formula: (housing_diameter - part.outer_diameter) / 2

  min_plastic_wall:
    label: Least wall in plastic
    symbol: smin
    unit: mm
    source: schaeffler, p. 797
    cases:
      - when: {housing_material: plastic}
        formula: part.outer_diameter - part.shaft_diameter
      - otherwise: {unknown: The housing is of metal.}

  min_housing_diameter:
    label: Guide diameter
    round: up
    help: Of the housing, by Schaeffler's examples or guide ratios. It may prove no torque; design to safe_housing_diameter.
    symbol: DAamin
    unit: mm
    source: schaeffler, pp. 796-797
    hit: first
    cases:
      - when: {housing_material: plastic}
        formula: part.outer_diameter + 2 * min_plastic_wall
      - when: {housing_material: steel, like_worked_example: true, torque_share: up to 60 %}
        formula: part.outer_diameter / 0.9
      - when: {housing_material: light_alloy, like_worked_example: true, torque_share: up to 50 %}
        formula: part.outer_diameter / 0.7
        note: The source rounds its example up, from 31.43 to 31.5 mm.
      - otherwise: {formula: part.outer_diameter / guide_diameter_ratio}
        note: No worked example covers this case, so the diameter is only a guide value.

  chart_needed:
    label: The wall cannot be judged without the maker's chart
    source: schaeffler, pp. 796-797
    formula: >-
      given(housing_diameter) and housing_material != "plastic" and wall_thickness > 0
      and not given(deciding_torque_limit)

checks:
  housing_wall:
    label: Housing wall
    source: schaeffler, pp. 796-797
    when: given(housing_diameter) or (given(housing_torque_share) and housing_material != "plastic")
    require: >-
      if housing_material == "plastic" then wall_thickness >= min_plastic_wall
      else if given(housing_diameter) and housing_diameter <= part.outer_diameter then housing_diameter > part.outer_diameter
      else required_torque <= deciding_torque_limit
    advice: Make the housing at least as large as safe_housing_diameter.

notices:
  rigid_housing:
    not_checked: true
    level: warning
    source: schaeffler, p. 793
    when: not given(housing_diameter)
    text: >-
      The rated torque assumes a rigid housing. Make it at least as large as the safe housing diameter, or give
      housing_diameter and housing_yield_strength to have a thinner wall checked.
  wall_within_guide:
    level: warning
    source: schaeffler, p. 796
    when: chart_needed and diameter_ratio <= guide_diameter_ratio
    text: >-
      The diameter ratio of {diameter_ratio} is within the guide value of {guide_diameter_ratio}, but that proves no torque.
      Enlarge the housing to {safe_housing_diameter}, or read housing_torque_share from the maker's chart; it must reach {torque_share}.
  wall_beyond_guide:
    level: warning
    source: schaeffler, p. 796
    when: chart_needed and diameter_ratio > guide_diameter_ratio
    text: >-
      The diameter ratio of {diameter_ratio} is over the guide value of {guide_diameter_ratio}.
      Enlarge the housing to {safe_housing_diameter}, or read housing_torque_share from the maker's chart; it must reach {torque_share}.
  wall_without_guide:
    level: warning
    source: schaeffler, p. 796
    when: chart_needed and housing_material == "cast_iron"
    text: >-
      The catalogue has no guide value and no chart for cast iron. Enlarge the housing to {safe_housing_diameter}, or ask
      the maker for housing_torque_share at a diameter ratio of {diameter_ratio}; it must reach {torque_share}.
  share_for_one_ratio:
    level: warning
    source: schaeffler, pp. 796-797
    when: given(housing_torque_share) and housing_material != "plastic" and given(housing_diameter)
    text: Your housing_torque_share holds for this clutch only if you read it at a diameter ratio of {diameter_ratio} or more.
  share_not_used:
    level: warning
    source: schaeffler, p. 797
    when: given(housing_torque_share) and housing_material == "plastic"
    text: The housing charts are for metal, so housing_torque_share is not used.
