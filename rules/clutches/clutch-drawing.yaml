format: 1
title: Roller clutch, figures for the drawing
internal: true
use: [clutch-duty, clutch-fits]

sources:
  iso286: ISO 286, Limits and fits

rules:
  # Housing bore
  bore_lower_deviation:
    label: Lower deviation of the bore fit
    unit: um
    source: iso286
    lookup:
      catalog: iso286-limits
      column: lower
      where: {tolerance_class: bore_fit}
      band: {value: part.outer_diameter, over: over, up_to: up_to_incl}
  bore_upper_deviation:
    label: Upper deviation of the bore fit
    unit: um
    source: iso286
    lookup:
      catalog: iso286-limits
      column: upper
      where: {tolerance_class: bore_fit}
      band: {value: part.outer_diameter, over: over, up_to: up_to_incl}
  min_bore_diameter:
    label: Smallest bore
    unit: mm
    source: schaeffler, p. 795
    cases:
      - when: {housing_material: steel or cast_iron or light_alloy}
        formula: part.outer_diameter + bore_lower_deviation
      - when: {housing_material: plastic}
        formula: part.outer_diameter - 0.05 mm
        note: >-
          The source sets -0.05 below the line after D, as it does with tolerances, so the bore is read as D 0/-0.05 mm.
          It is a guide value that depends on the plastic.
  max_bore_diameter:
    label: Largest bore
    unit: mm
    source: schaeffler, p. 795
    cases:
      - when: {housing_material: steel or cast_iron or light_alloy}
        formula: part.outer_diameter + bore_upper_deviation
      - when: {housing_material: plastic}
        formula: part.outer_diameter
        note: The bore in plastic is read as D 0/-0.05 mm, a guide value.
  bore_grade_tolerance:
    label: Tolerance IT5 at the bore
    unit: um
    source: iso286
    lookup:
      catalog: iso286-grades
      column: value
      where: {grade: '"IT5"'}
      band: {value: part.outer_diameter, over: over, up_to: up_to_incl}
  bore_cylindricity:
    label: Cylindricity of the bore
    unit: um
    source: schaeffler, p. 795
    cases:
      - when: {housing_material: steel or cast_iron or light_alloy}
        formula: bore_grade_tolerance / 2
      - when: {housing_material: plastic}
        unknown: The catalogue sets a cylindricity for metal housings only.

  # Shaft
  shaft_lower_deviation:
    label: Lower deviation of the shaft fit
    unit: um
    source: iso286
    lookup:
      catalog: iso286-limits
      column: lower
      where: {tolerance_class: shaft_fit}
      band: {value: part.shaft_diameter, over: over, up_to: up_to_incl}
  shaft_upper_deviation:
    label: Upper deviation of the shaft fit
    unit: um
    source: iso286
    lookup:
      catalog: iso286-limits
      column: upper
      where: {tolerance_class: shaft_fit}
      band: {value: part.shaft_diameter, over: over, up_to: up_to_incl}
  min_shaft_diameter:
    label: Smallest shaft
    unit: mm
    source: schaeffler, p. 798
    formula: part.shaft_diameter + shaft_lower_deviation
  max_shaft_diameter:
    label: Largest shaft
    unit: mm
    source: schaeffler, p. 798
    formula: part.shaft_diameter + shaft_upper_deviation
  shaft_roundness:
    label: Roundness of the shaft (IT3)
    unit: um
    source: schaeffler, p. 798
    lookup:
      catalog: iso286-grades
      column: value
      where: {grade: '"IT3"'}
      band: {value: part.shaft_diameter, over: over, up_to: up_to_incl}
  shaft_parallelism:
    label: Parallelism of the shaft (IT3)
    unit: um
    source: schaeffler, p. 798
    formula: shaft_roundness

  # Bearing
  enveloping_circle_fit:
    label: Approximate class of the enveloping circle
    type: text
    source: schaeffler, p. 800
    table:
      rows: part.bearing
      values:
        rolling: F8
        none or plain: {unknown: The catalogue gives the enveloping circle only for types with a rolling bearing.}
  enveloping_lower_deviation:
    label: Lower deviation of the enveloping circle
    unit: um
    source: iso286
    lookup:
      catalog: iso286-limits
      column: lower
      where: {tolerance_class: enveloping_circle_fit}
      band: {value: part.shaft_diameter, over: over, up_to: up_to_incl}
  enveloping_upper_deviation:
    label: Upper deviation of the enveloping circle
    unit: um
    source: iso286
    lookup:
      catalog: iso286-limits
      column: upper
      where: {tolerance_class: enveloping_circle_fit}
      band: {value: part.shaft_diameter, over: over, up_to: up_to_incl}
  min_enveloping_circle:
    label: Smallest enveloping circle
    unit: mm
    source: schaeffler, p. 800
    formula: part.shaft_diameter + enveloping_lower_deviation
  max_enveloping_circle:
    label: Largest enveloping circle
    unit: mm
    source: schaeffler, p. 800
    formula: part.shaft_diameter + enveloping_upper_deviation
  support_bearing:
    label: Matching support bearing
    source: schaeffler, p. 801
    formula: part.support_bearing

notices:
  plastic_bore:
    level: info
    source: schaeffler, p. 795, footnote 2
    when: housing_material == "plastic"
    text: Make the bore to the clutch's outer diameter, 0/-0.05 mm. This is a guide value that depends on the plastic.
