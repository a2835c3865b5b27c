format: 1
title: Load class of the transmission element
internal: true
use: [bauer-guide, duty, transmission]

scales:
  load_classes: [I, II, III]

inputs:
  twist_angle:
    label: Twist of the coupling at rated torque
    symbol: phiN
    group: Transmission
    unit: deg
    range: from 0
    optional: true
    source: bauer, 11.5
    help: >-
      From the coupling's data sheet, or its rated torque over its torsional stiffness. It counts for flexible_coupling and
      highly_flexible_coupling only, and then decides between them.

rules:
  shock_behaviour:
    label: What the element does to shocks
    choices: [absorbing, neutral, amplifying]
    source: bauer, 9.1 to 9.4
    hit: first
    cases:
      - when: given(twist_angle) and transmission in ["highly_flexible_coupling", "flexible_coupling"]
        formula: if twist_angle > 5 deg then "absorbing" else "neutral"
        source: bauer, 11.4
        note: The source sorts twists above and below 5 deg. Exactly 5 deg is read as neutral, the safe side.
      - when: {transmission: highly_flexible_coupling}
        then: absorbing
        source: bauer, 9.1
      - when:
          transmission: >-
            flexible_coupling or rigid_coupling or disc_coupling or cardan_shaft or gear or rack_and_pinion
            or v_belt or flat_belt or timing_belt or hollow_shaft or crank or eccentric
        then: neutral
        source: bauer, 9.2
      - when:
          transmission: >-
            jaw_coupling or pin_and_bush_coupling or chain_coupling or gear_coupling or coupling_with_play
            or roller_chain or toothed_chain
        then: amplifying
        source: bauer, 8 and 9.3

  class_by_transmission:
    label: Load class by transmission
    scale: load_classes
    source: bauer, 11.4 and 12.5
    cases:
      - when: {shock_behaviour: absorbing}
        then: I
      - when: {shock_behaviour: neutral, gear_type: helical or bevel or parallel_shaft, duty: continuous}
        then: I
        source: bauer, 14.1
        note: >-
          The source disagrees with itself. Flowchart 14.1 admits a neutral element to class I in continuous duty, and
          example 13.1 reaches its 0.8 only that way, so this is followed. Clauses 9.4 and 11.4, and the label of that
          example, put it in class II.
      - when: {shock_behaviour: neutral, gear_type: helical or bevel or parallel_shaft, duty: switching or mixed}
        then: II
      - when: {shock_behaviour: neutral, gear_type: worm}
        then: II
        note: The flowcharts leave worm units out, so 12.5 holds for them in continuous duty too.
      - when: {shock_behaviour: amplifying}
        then: III
