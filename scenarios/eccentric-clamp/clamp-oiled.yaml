title: An oiled cam opens by itself
pack: eccentric-clamp
facts:
  eccentricity: 1.25 mm
  cam_diameter: 20 mm
  pivot_diameter: 7 mm
  cam_friction: 0.08
  pivot_friction: 0.08
  hand_force: 3 N
  lever_length: 50 mm
expect:
  status: failed
  values: {self_locking_limit: 1.0862258 mm, pivot_distance: null}
  checks: {self_locking: fail}
