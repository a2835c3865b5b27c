format: 1
title: Roller clutch, fits of bore and shaft
internal: true
use: [clutch-duty]

scales:
  # Each letter's classes stand together, narrow before wide, so a class between two of one letter has that letter.
  bore_class: [N6, N7, R6, R7]
  shaft_class: [h5, h6, h7, h8, h9]

inputs:
  bore_tolerance:
    label: Tolerance class of the bore
    scale: bore_class
    optional: true
    group: Housing
    help: From the drawing of a metal housing. Leave it out to be told the class.
  shaft_tolerance:
    label: Tolerance class of the shaft
    scale: shaft_class
    optional: true
    group: Shaft
    help: From the shaft's drawing. Leave it out to be told the class.

rules:
  bore_fit:
    label: Bore fit
    scale: bore_class
    source: schaeffler, p. 795
    table:
      rows: housing_material
      columns: part.spring
      headings: [steel, plastic]
      values:
        steel or cast_iron: [N6, N7]
        light_alloy:        [R6, R7]
        plastic: {unknown: "A bore in plastic has no ISO class, only the guide value D 0/-0.05 mm."}

  narrowest_bore_fit:
    label: Narrowest bore fit
    scale: bore_class
    source: schaeffler, p. 795
    note: A narrower class of the same letter is taken to be as good as the one that the table names.
    table:
      rows: housing_material
      values:
        steel or cast_iron: N6
        light_alloy: R6
        plastic: {unknown: "A bore in plastic has no ISO class, only the guide value D 0/-0.05 mm."}

  widest_bore_fit:
    label: Widest bore fit at this torque
    scale: bore_class
    source: schaeffler, p. 795, footnote 1
    hit: first
    cases:
      - when: {housing_material: steel or cast_iron, part.spring: steel, torque_share: up to 50 %}
        then: N7
      - when: {housing_material: light_alloy, part.spring: steel, torque_share: up to 50 %}
        then: R7
      - otherwise: {formula: bore_fit}

  short_type:
    label: One of the two short HFL types
    source: schaeffler, pp. 798, 803
    note: The shaft table prints these two as HFO; the dimension tables and the bore table call them HFL.
    formula: part.id in ["HFL0606-KF-R", "HFL0806-KF-R"]

  shaft_fit:
    label: Shaft fit
    scale: shaft_class
    source: schaeffler, p. 798
    cases:
      - when: {part.spring: steel}
        then: h5
      - when: {part.spring: plastic, short_type: false}
        then: h8
      - when: {part.spring: plastic, short_type: true}
        then: h9

  widest_shaft_fit:
    label: Widest shaft fit at this torque
    scale: shaft_class
    source: schaeffler, p. 798, footnote 1
    hit: first
    cases:
      - when: {part.spring: steel, torque_share: up to 50 %}
        then: h6
      - otherwise: {formula: shaft_fit}

checks:
  bore_tolerance:
    label: Tolerance class of the bore
    source: schaeffler, p. 795
    when: given(bore_tolerance)
    require: narrowest_bore_fit <= bore_tolerance <= widest_bore_fit
    advice: Bores take N in steel and cast iron, and R in light alloy. Leave bore_tolerance out to be told the class.
  shaft_tolerance:
    label: Tolerance class of the shaft
    source: schaeffler, p. 798
    when: given(shaft_tolerance)
    require: shaft_tolerance <= widest_shaft_fit
    advice: Leave shaft_tolerance out to be told the class.
