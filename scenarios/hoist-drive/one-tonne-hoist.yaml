format: 1
title: A hoist for one tonne on two falls
source: Worked out separately
pack: hoist-drive
tolerance: 0.001
facts:
  mass: 1000 kg
  speed: 8 m/min
  drum_diameter: 200 mm
  falls: 2
  reeving_efficiency: 0.97
  carries_people: false
  hours_per_day: 4 h
  starts_per_hour: 60
  transmission: flexible_coupling
expect:
  status: ok
  values:
    rope_pull: 5056.7 N  # 9810 / (2 x 0.97)
    shaft_torque: 505.67 Nm
    shaft_speed: 25.465 rpm
    shaft_inertia: 2.5 kgm2
    holding_torque: 490.5 Nm
