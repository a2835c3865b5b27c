title: A load at the end of the shaft
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  radial_load: 1500 N
  load_position: 50 mm
  axial_load: 600 N
expect:
  status: ok
  checks: {radial_load: pass, bearing: pass, shaft: pass, load_position: pass, axial_load: pass}
