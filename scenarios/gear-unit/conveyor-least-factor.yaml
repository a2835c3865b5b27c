title: The customer asks for a factor of 3
source: Worked out separately from the catalog figures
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
  least_service_factor: 3
expect:
  status: ok
  best: H082-27.88
  rejected:
    H032-29.7: torque
  notices:
  - other_gear_makers
  - mounting_not_checked
