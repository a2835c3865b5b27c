title: A load at the very end of the shaft is allowed, with a lower limit
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: roller_chain
  teeth: 19
  pitch_diameter: 154.3 mm
  load_position: 80 mm
expect:
  status: ok
  best: H062-29.33
  parts: {H062-29.33: {permitted_radial_load: 9957.447 N}}
  notices: {load_at_mid_shaft: false}
