title: The size is asked for
pack: overhung-load
facts:
  rated_radial_load: 3000 N
  load_torque: 150 Nm
  transmission: roller_chain
  teeth: 19
  pitch_diameter: 160 mm
expect:
  status: incomplete
  missing: [size]
