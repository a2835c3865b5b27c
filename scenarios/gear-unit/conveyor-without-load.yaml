title: Torque and speed are asked for
pack: gear-unit
facts:
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: roller_chain
  teeth: 19
  pitch_diameter: 154.3 mm
expect:
  status: incomplete
  missing: [load_torque, output_speed]
  values: {service_factor: 1.6}
