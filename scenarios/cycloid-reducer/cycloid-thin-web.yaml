title: Holes that leave 0.05 mm to the bearing seat
pack: cycloid-reducer
facts:
  input_speed: 200 rpm
  input_torque: 2500 gf*cm
  ratio: 21
  discs: 1
  load_sharing_factor: 1.15
  allowed_contact_stress: 1100 MPa
  width_ratio: 0.15
  pin_circle_diameter: 56 mm
  eccentricity: 0.9 mm
  pin_diameter: 5 mm
  output_pins: 6
  output_pin_radius: 18.5 mm
  output_hole_diameter: 8.9 mm
  output_pin_diameter: 3.7 mm
  bearing_outer_diameter: 28 mm
  bearing_rating: 8800 N
  life: 10000 h
expect:
  status: unverified
  values: {thinnest_web: 0.05 mm, least_web: 0.89 mm}
  checks: {output_holes: pass, disc_web: unknown}
