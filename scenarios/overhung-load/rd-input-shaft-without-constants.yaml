title: The constants of the output shaft do not serve the input shaft
pack: overhung-load
facts:
  shaft: input
  rated_radial_load: 800 N
  load_torque: 10 Nm
  transmission: v_belt
  pitch_diameter: 100 mm
  load_position: 25 mm
  size: 2
expect:
  status: incomplete
  missing: [a, b, c]
