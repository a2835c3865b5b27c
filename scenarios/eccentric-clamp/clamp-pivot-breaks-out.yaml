title: A pivot that reaches 1 mm past the rim
pack: eccentric-clamp
facts:
  eccentricity: 3 mm
  cam_diameter: 20 mm
  pivot_diameter: 16 mm
  cam_friction: 0.2
  pivot_friction: 0.2
  hand_force: 100 N
  lever_length: 100 mm
expect:
  status: failed
  values: {pivot_wall: -1 mm}
  checks: {self_locking: pass, pivot_in_cam: fail}
