title: An axial load above a fifth of the rating
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  load_torque: 150 Nm
  transmission: roller_chain
  teeth: 19
  pitch_diameter: 160 mm
  axial_load: 601 N
expect:
  status: failed
  checks: {radial_load: pass, bearing: pass, shaft: pass, load_position: pass, axial_load: fail}
