format: 1
title: Cycloid reducer
description: >-
  Checks the design of a single-stage cycloid pin reducer: disc geometry, contact stress, output pins and the disc's
  bearing. It selects no part.
example: cycloid-reducer/cycloid-mended

use:
  - cycloid-duty
  - cycloid-geometry
  - cycloid-contact
  - cycloid-output-pins
  - drivesel.cycloid-webs
  - cycloid-bearing
  - cycloid-profile

outputs:
  - output_torque
  - output_speed
  - shortening
  - root_diameter
  - tip_diameter
  - root_radius
  - tooth_height
  - pitch
  - disc_width
  - contact_stress
  - bearing_load
  - required_bearing_rating
  - output_pin_force
  - bush_diameter
  - bush_clearance
  - interference_fit_torque
  - suggested_pin_circle
  - suggested_eccentricity
  - suggested_pin_diameter
