title: The rating holds even where both limits are higher
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  radial_load: 3100 N
  load_position: 10 mm
expect:
  status: failed
  values: {bearing_limit: 4323.529 N, shaft_limit: 7500 N, permitted_radial_load: 3000 N}
  checks: {radial_load: fail, bearing: pass, shaft: pass, load_position: pass, axial_load: pass}
