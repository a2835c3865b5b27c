title: A load beyond the end of the shaft
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  radial_load: 1000 N
  load_position: 51 mm
expect:
  status: failed
  checks: {radial_load: pass, bearing: pass, shaft: pass, load_position: fail, axial_load: pass}
