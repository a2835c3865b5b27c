title: A sprocket of 13 teeth
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  load_torque: 150 Nm
  transmission: roller_chain
  teeth: 13
  pitch_diameter: 160 mm
expect:
  status: ok
  values: {element_factor: 1.25, radial_load: 2343.75 N}
