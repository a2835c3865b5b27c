format: 1
title: Roller clutch, fits of bore and shaft
internal: true
use: [clutch-duty, drivesel.clutch-finer-bore]

scales:
  # Each letter's classes stand together, narrow before wide, so a class between two of one letter has that letter.
  # Only N, R and h suit a clutch. The other usual classes of ISO 286 follow, so that they fail a check with advice.
  bore_class: [
    N5, N6, N7, N8, N9, R5, R6, R7, R8,
    A11, B11, C11, D8, D9, D10, D11, E7, E8, E9, F6, F7, F8, F9, G5, G6, G7, G8,
    H4, H5, H6, H7, H8, H9, H10, H11, H12, H13, JS5, JS6, JS7, JS8, JS9, J6, J7, J8,
    K5, K6, K7, K8, M5, M6, M7, M8, P5, P6, P7, P8, P9, S5, S6, S7, T6, T7, U6, U7, U8, X7]
  # Every class up to the widest allowed passes, so h comes first.
  shaft_class: [
    h3, h4, h5, h6, h7, h8, h9, h10, h11, h12, h13,
    a11, b11, c11, d8, d9, d10, d11, e7, e8, e9, f5, f6, f7, f8, f9, g4, g5, g6, g7,
    js4, js5, js6, js7, js8, js9, j5, j6, j7, k4, k5, k6, k7, m5, m6, m7, n5, n6, n7,
    p5, p6, p7, r5, r6, r7, s5, s6, s7, t6, u6, u7, x6]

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
    require: narrowest_bore_fit <= judged_bore_class <= widest_bore_fit
    advice: >-
      The press fit alone holds the clutch and gives it its size. Bores take N6 in steel and cast iron, and R6 in light alloy;
      grade 7 will do with plastic springs or at half the rated torque. Leave bore_tolerance out to be told the class.
  shaft_tolerance:
    label: Tolerance class of the shaft
    source: schaeffler, p. 798
    when: given(shaft_tolerance)
    require: shaft_tolerance <= widest_shaft_fit
    advice: The rollers run on the shaft, which takes h5 with steel springs and h8 with plastic ones. Leave shaft_tolerance out to be told the class.
