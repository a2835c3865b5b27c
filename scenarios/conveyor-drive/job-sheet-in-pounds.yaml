format: 1
title: A job sheet in pounds, feet a minute and inches
source: A builder's job sheet. The duty is ours
pack: conveyor-drive
tolerance: 0.001
facts:
  belt_pull: 849.174 lb
  speed: 70 ft/min
  drum_diameter: 4.5 in
  load_can_fall: false
  gear_type: worm
  mains_frequency: 60 Hz
  least_service_factor: 2
  transmission: hollow_shaft
  hours_per_day: 8 h
  starts_per_hour: 0
expect:
  status: ok
  values:
    shaft_torque: 1910.64 lb-in
    shaft_speed: 59.42 rpm
