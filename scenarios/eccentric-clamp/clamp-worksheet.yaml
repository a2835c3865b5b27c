title: The worksheet's vice clamp
source: Mathcad design worksheet for a cycloid pin reducer and a vice clamp
pack: eccentric-clamp
facts:
  eccentricity: 1.25 mm
  cam_diameter: 20 mm
  pivot_diameter: 7 mm
  cam_friction: 0.2
  pivot_friction: 0.2
  hand_force: 3 N
  lever_length: 50 mm
  jaw_thickness: 6 mm
tolerance: 0.0002
expect:
  status: ok
  values:
    contact_radius: 10.078 mm
    pivot_distance: 16 mm
    self_locking_limit: 2.716 mm
    clamping_force: 36.667 N
  checks: {self_locking: pass}
