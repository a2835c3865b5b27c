format: 1
title: Bulk goods uphill need a brake or a backstop
source: Worked out separately
pack: conveyor-drive
tolerance: 0.001
facts:
  capacity: 180 t/h
  length: 30 m
  speed: 1.5 m/s
  belt_mass: 900 kg
  friction: 0.03
  incline: 12 deg
  extra_pull: 600 N
  drum_diameter: 400 mm
  hours_per_day: 16 h
  starts_per_hour: 1
  gear_type: bevel
  transmission: hollow_shaft
expect:
  status: ok
  values:
    load_mass: 1000 kg  # 50 kg/s x 20 s
    belt_pull: 3261.56 N  # 546.95 + 2039.61 + 75 + 600
    holding_torque: 407.92 Nm
    machine: conveying_belt_conveyor_bulk
  notices: {backstop: true}
