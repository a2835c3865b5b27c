format: 1
title: A given pull behind a chain stage
source: A course project, whose author chose a 5.5 kW motor. The sprocket on the gear unit is ours
pack: conveyor-drive
tolerance: 0.001
facts:
  belt_pull: 5 kN
  speed: 0.8 m/s
  drum_diameter: 390 mm
  load_can_fall: false
  gear_type: bevel
  transmission: roller_chain
  stage_ratio: 3
  teeth: 23
  pitch_diameter: 186.5 mm
  hours_per_day: 16 h
  starts_per_hour: 0
expect:
  status: ok
  values:
    shaft_torque: 975 Nm
    shaft_speed: 39.18 rpm
    shaft_power: 4 kW
    shaft_inertia: null
    load_torque: 345.74 Nm  # 975 / (3 x 0.94)
    output_speed: 117.53 rpm
