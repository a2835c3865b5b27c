title: The worksheet's design with larger holes and a steady full load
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
  output_hole_diameter: 6.5 mm
  output_pin_diameter: 3.7 mm
  bearing_outer_diameter: 28 mm
  bearing_rating: 8800 N
  life: 10000 h
tolerance: 0.0005
expect:
  status: ok
  values: {bush_diameter: 4.7 mm, required_bearing_rating: 4106 N}
  checks:
    shortening: pass
    undercut: pass
    pin_spacing: pass
    contact_stress: pass
    output_pin_fit: pass
    output_holes: pass
    bearing_rating: pass
    bearing_load: pass
  notices:
    output_pin_radius_range: false
    output_hole_range: false
    output_pin_range: false
    reducer_strength_not_checked: true
