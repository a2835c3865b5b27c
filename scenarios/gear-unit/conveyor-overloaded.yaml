title: No unit is offered beyond the method
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 2.5
  transmission: roller_chain
  teeth: 19
  pitch_diameter: 154.3 mm
expect:
  status: out_of_scope
  best: null
