format: 1
title: Cycloid reducer, bearing of the disc
internal: true
use: [cycloid-duty, cycloid-geometry, cycloid-output-pins]

inputs:
  bearing_rating:
    label: Dynamic load rating of the bearing
    symbol: Cr
    unit: N
    range: over 0
    group: Bearing
    help: From the bearing's catalogue. The method is for a roller bearing.
  life:
    label: Required life
    symbol: Lh
    unit: h
    range: over 0
    group: Bearing
    help: Running hours, from the machine's specification.
  bearing_shock_factor:
    label: Shock factor of the bearing
    symbol: kb
    range: from 1
    default: 1.4
    group: Bearing
    help: From a bearing handbook, by kind of machine. It is 1 for a load without shocks.
  rotation_factor:
    label: Rotation factor
    symbol: V
    range: from 1
    default: 1.2
    group: Bearing
    help: From a bearing handbook. It is 1.2 when the outer ring turns against the load.
  bearing_temperature_factor:
    label: Temperature factor of the bearing
    symbol: kt
    range: from 1
    default: 1
    group: Bearing
    help: From the bearing's catalogue. It is over 1 for a bearing that runs hot.
  reliability_factor:
    label: Reliability factor
    symbol: a1
    range: over 0 up to 1
    default: 1
    group: Bearing
    help: From the bearing's catalogue. It is 1 for a reliability of 90 %, and less for a higher one.
  bearing_material_factor:
    label: Factor for bearing material and lubrication
    symbol: a23
    range: over 0
    default: 0.55
    group: Bearing
    help: From the bearing's catalogue, by type and running conditions.
  density:
    label: Density of the disc
    unit: kg/m3
    range: over 0
    default: 7800 kg/m3
    group: Material
    help: From the material's data sheet. The default is for steel.

rules:
  tangential_mesh_force:
    label: Mesh force across the eccentricity
    symbol: Fy
    unit: N
    source: worksheet, forces
    formula: disc_torque / (eccentricity * lobes)
  radial_mesh_force:
    label: Mesh force along the eccentricity
    symbol: Fx
    unit: N
    source: worksheet, forces
    formula: (1.2 * shortening - 0.66 + 8 / pins ^ 2) * tangential_mesh_force
  disc_mass:
    label: Mass of the disc, taken as solid
    symbol: m
    unit: kg
    source: worksheet, forces
    formula: density * pi * disc_pitch_diameter ^ 2 / 4 * disc_width
  inertia_force:
    label: Inertia force of the disc
    symbol: Fi
    unit: N
    source: worksheet, forces
    formula: disc_mass * (2 * pi * input_speed) ^ 2 * eccentricity
  bearing_load:
    label: Bearing load
    symbol: Fr
    unit: N
    source: worksheet, forces
    note: >-
      The worksheet puts in the force on one output pin where the sum of them belongs, and gets too low a load. An
      output_pin_factor of 0.67 repeats its figures.
    formula: hypot(inertia_force + radial_mesh_force - output_pin_force_sum, tangential_mesh_force)
  equivalent_bearing_load:
    label: Equivalent bearing load
    symbol: Pr
    unit: N
    source: worksheet, disc bearing
    formula: rotation_factor * bearing_shock_factor * bearing_temperature_factor * bearing_load
  bearing_speed:
    label: Speed of the bearing
    symbol: n
    unit: rpm
    source: worksheet, disc bearing
    formula: input_speed + output_speed
  required_bearing_rating:
    label: Required bearing rating
    round: up
    unit: N
    source: worksheet, disc bearing
    note: The exponent 0.3 is that of a roller bearing. A ball bearing needs a higher rating than this.
    formula: >-
      bearing_duty_factor * equivalent_bearing_load * (bearing_speed * life / (1000000 * reliability_factor *
      bearing_material_factor)) ^ 0.3

checks:
  bearing_rating:
    label: Bearing rating
    source: worksheet, disc bearing
    require: bearing_rating >= required_bearing_rating
    advice: Take a stronger bearing, or add a disc.
  bearing_load:
    label: Bearing load within half the rating
    source: worksheet, disc bearing
    require: equivalent_bearing_load <= bearing_rating / 2
    advice: Take a stronger bearing, or add a disc.
