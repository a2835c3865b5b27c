title: A sprocket of 12 teeth
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  load_torque: 150 Nm
  transmission: roller_chain
  teeth: 12
  pitch_diameter: 160 mm
expect:
  status: ok
  values: {element_factor: 1.4, radial_load: 2625 N}
