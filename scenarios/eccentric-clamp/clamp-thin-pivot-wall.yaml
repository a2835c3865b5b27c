title: Half a millimetre of metal around the pivot
pack: eccentric-clamp
facts:
  eccentricity: 1.5 mm
  cam_diameter: 20 mm
  pivot_diameter: 16 mm
  cam_friction: 0.2
  pivot_friction: 0.2
  hand_force: 100 N
  lever_length: 100 mm
expect:
  status: unverified
  values: {pivot_wall: 0.5 mm, least_pivot_wall: 1.6 mm}
  checks: {pivot_in_cam: pass, pivot_wall: unknown}
