title: A pinion of 17 teeth
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  load_torque: 150 Nm
  transmission: gear
  teeth: 17
  pitch_diameter: 160 mm
expect:
  status: ok
  values: {element_factor: 1.0, radial_load: 1875 N}
