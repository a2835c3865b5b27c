title: A wedge too steep for the formula
pack: eccentric-clamp
facts:
  eccentricity: 10 mm
  cam_diameter: 20 mm
  pivot_diameter: 7 mm
  cam_friction: 1
  pivot_friction: 0.2
  hand_force: 3 N
  lever_length: 50 mm
  jaw_thickness: 6 mm
expect:
  status: out_of_scope
