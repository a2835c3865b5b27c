title: The worksheet's bearing figures, with its factor for one pin
source: Mathcad design worksheet for a cycloid pin reducer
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
  output_pin_factor: 0.67
  angle: 0.28559933 rad
tolerance: 0.0002
expect:
  status: failed
  values:
    output_pin_force_sum: 214.435 N
    bearing_load: 347.392 N
    equivalent_bearing_load: 583.618 N
    required_bearing_rating: 625.251 N
    pin_centre_x: 25.966 mm
    pin_centre_y: 7.889 mm
    contact_point_x: 24.298 mm
    contact_point_y: 6.026 mm
