title: The input shaft with its constants given
pack: overhung-load
facts:
  shaft: input
  rated_radial_load: 800 N
  load_torque: 10 Nm
  transmission: v_belt
  pitch_diameter: 100 mm
  load_position: 25 mm
  a: 20 mm
  b: 60 mm
  c: 80 mm
expect:
  status: ok
  values: {radial_load: 500 N, bearing_limit: 752.9412 N, shaft_limit: 640 N}
