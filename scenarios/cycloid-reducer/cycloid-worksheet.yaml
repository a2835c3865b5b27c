title: The worksheet's design, whose output pins do not fit
source: Mathcad design worksheet for a cycloid pin reducer; root radius, contact stress and bearing figures calculated separately
pack: cycloid-reducer
facts:
  input_speed: 200 rpm
  input_torque: 2500 gf*cm
  ratio: 21
  discs: 1
  load_sharing_factor: 1.15
  contact_duty_factor: 0.18
  bearing_duty_factor: 0.21
  allowed_contact_stress: 1100 MPa
  width_ratio: 0.15
  pin_circle_diameter: 56 mm
  eccentricity: 0.9 mm
  pin_diameter: 5 mm
  output_pins: 6
  output_pin_radius: 18.5 mm
  output_hole_diameter: 4.8 mm
  output_pin_diameter: 3.7 mm
  bearing_outer_diameter: 28 mm
  bearing_rating: 8800 N
  life: 10000 h
tolerance: 0.0005
expect:
  status: failed
  values:
    output_torque: 5.149 Nm
    output_speed: 9.524 rpm
    lobes: 21
    pins: 22
    disc_torque: 5.921 Nm
    equivalent_torque: 1.066 Nm
    best_shortening: 0.69
    suggested_pin_circle: 55.451 mm
    suggested_eccentricity: 0.8785 mm
    shortening: 0.707
    suggested_pin_diameter: 4.283 mm
    disc_pitch_diameter: 53.455 mm
    root_diameter: 49.2 mm
    tip_diameter: 52.8 mm
    disc_width: 8.4 mm
    tooth_height: 1.8 mm
    pitch: 7.997 mm
    tip_radius: 2.428 mm
    root_radius: 2.665 mm
    least_convex_radius: 4.274 mm
    contact_stress: 489.7 MPa
    radial_mesh_force: 64.254 N
    tangential_mesh_force: 313.279 N
    output_pin_force: 213.4 N
    output_pin_force_sum: 426.7 N
    disc_mass: 0.147 kg
    bearing_load: 479.1 N
    equivalent_bearing_load: 804.8 N
    bearing_speed: 209.524 rpm
    required_bearing_rating: 862.2 N
    min_output_pin_radius: 16.065 mm
    max_output_pin_radius: 20.79 mm
    min_output_hole_diameter: 6.36 mm
    max_output_hole_diameter: 9.54 mm
    bush_diameter: 3 mm
    min_output_pin_diameter: 2.25 mm
    max_output_pin_diameter: 2.55 mm
    bush_clearance: 0.00925 mm
    interference_fit_torque: 10.297 Nm
  checks:
    shortening: pass
    undercut: pass
    pin_spacing: pass
    contact_stress: pass
    output_pin_fit: fail
    output_holes: pass
    bearing_rating: pass
    bearing_load: pass
  notices:
    low_contact_duty_factor: true
    low_bearing_duty_factor: true
    output_hole_range: true
    output_pin_range: true
    output_pin_radius_range: false
