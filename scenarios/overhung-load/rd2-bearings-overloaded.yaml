title: A load that neither bearings nor shaft carry
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  radial_load: 2500 N
  load_position: 35 mm
expect:
  status: failed
  checks: {radial_load: pass, bearing: fail, shaft: fail, load_position: pass, axial_load: pass}
