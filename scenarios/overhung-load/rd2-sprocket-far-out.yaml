title: A sprocket far out overloads the shaft but not the bearings
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  load_torque: 150 Nm
  transmission: roller_chain
  teeth: 19
  pitch_diameter: 160 mm
  load_position: 35 mm
expect:
  status: failed
  values: {radial_load: 2343.75 N, bearing_limit: 2491.525 N, shaft_limit: 2142.857 N, axial_limit: 600 N}
  checks: {radial_load: pass, bearing: pass, shaft: fail, load_position: pass, axial_load: pass}
