format: 1
title: Drawn cup roller clutch
description: >-
  Selects a Schaeffler HF or HFL one-way clutch by torque, speed and radial load, checks its shaft, housing and
  lubrication, and gives the limits for the drawing.
example: roller-clutch/clutch-indexing-feed

use:
  - clutch-duty
  - clutch-bearing
  - clutch-fits
  - clutch-surfaces
  - clutch-housing
  - clutch-drawing
  - clutch-lubrication
  - drivesel.clutch-cautions

inputs:
  failure_endangers_people:
    label: A failure would endanger people
    type: boolean
    group: Safety
    help: From the machine's risk assessment. Say yes if a slipping clutch could drop a load or free a motion near a person.
  dirty:
    label: Dirt can reach the clutch
    type: boolean
    default: false
    group: Surroundings
    help: Say yes if the design does not already keep dust, chips and moisture out.
  corrosive:
    label: Corrosive surroundings
    type: boolean
    default: false
    group: Surroundings
    help: From the site conditions, such as wash-down, salt or condensation.

notices:
  endangers_people:
    level: stop
    source: schaeffler, p. 793
    when: failure_endangers_people
    text: The maker forbids these clutches wherever their failure could endanger people.
  seals:
    to_order: true
    level: warning
    source: schaeffler, pp. 792, 799
    when: dirty
    text: The clutch comes without seals. Fit G or SD sealing rings.
  coating:
    to_order: true
    level: warning
    source: schaeffler, p. 792
    when: corrosive
    text: Order the Corrotect coating (suffix RR), which is made to order.
  prove_by_test:
    level: info
    source: schaeffler, p. 793
    text: Prove a new application by test, and keep the shaft concentric with its support bearing.
  mounting:
    level: info
    source: schaeffler, p. 800
    text: >-
      Press the clutch in square, with a mandrel, and never through the rollers.
      The arrow on its face shows the locking direction.
  no_arrow:
    level: warning
    source: schaeffler, p. 803
    when: short_type
    text: This type carries no arrow. Try the locking direction before you press it in.

select:
  catalog: roller-clutches
  rank:
    - if warm_plastic_spring then 1 else 0
    - if wall_by_ntn_alone then 1 else 0  # The maker's own word comes before another maker's.
    - part.outer_diameter
    - part.mass
  brief: {Shaft: part.shaft_diameter, Outer diameter: part.outer_diameter, Rated torque: part.rated_torque, Bearing life: bearing_life}
  show:
    - part.shaft_diameter
    - part.outer_diameter
    - part.rated_torque
    - bore_fit
    - shaft_fit
    - safe_housing_diameter
    - min_housing_diameter
    - bearing_life

outputs: [required_torque]
