title: Two discs halve the load
pack: cycloid-reducer
facts:
  input_speed: 200 rpm
  input_torque: 2500 gf*cm
  ratio: 21
  discs: 2
  load_sharing_factor: 1.15
  contact_duty_factor: 0.4
  bearing_duty_factor: 0.4
  allowed_contact_stress: 1100 MPa
  width_ratio: 0.15
  pin_circle_diameter: 56 mm
  eccentricity: 0.9 mm
  pin_diameter: 5 mm
  output_pins: 6
  output_pin_radius: 18.5 mm
  output_hole_diameter: 6.5 mm
  output_pin_diameter: 3.7 mm
  bearing_outer_diameter: 28 mm
  bearing_rating: 8800 N
  life: 10000 h
tolerance: 0.0005
expect:
  status: ok
  values: {disc_torque: 2.9605 Nm, contact_stress: 346.3 MPa}
  notices:
    output_pin_radius_range: false
    output_hole_range: false
    output_pin_range: false
    reducer_strength_not_checked: true
