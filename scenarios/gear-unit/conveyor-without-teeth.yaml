title: Without its teeth the pull of a sprocket is not known
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: roller_chain
  pitch_diameter: 154.3 mm
expect:
  status: unverified
  unverified: {H062-29.33: radial_load}
