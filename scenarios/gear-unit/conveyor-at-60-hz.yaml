title: At 1750 rpm the ratings are lower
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
  input_speed: 1750 rpm
expect:
  status: ok
  best: H062-36.99
  rejected:
    H032-37.92: torque
  parts:
    H062-36.99:
      notices:
      - rated_for_another_speed
