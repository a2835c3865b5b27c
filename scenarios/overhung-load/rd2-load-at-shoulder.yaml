title: A load at the shoulder does not bend the shaft
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  radial_load: 3000 N
  load_position: 0 mm
expect:
  status: ok
  values: {bearing_limit: 6125 N, shaft_limit: null}
  checks: {radial_load: pass, bearing: pass, shaft: skipped, load_position: pass, axial_load: pass}
