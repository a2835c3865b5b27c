title: At mid-shaft both limits equal the rating
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  load_torque: 150 Nm
  transmission: roller_chain
  teeth: 19
  pitch_diameter: 160 mm
expect:
  status: ok
  values: {bearing_limit: 3000 N, shaft_limit: 3000 N}
  checks: {radial_load: pass, bearing: pass, shaft: pass, load_position: pass, axial_load: pass}
  notices: [load_at_mid_shaft]
