format: 1
title: A belt conveyor for piece goods
source: Worked out separately
pack: conveyor-drive
tolerance: 0.001
facts:
  load_mass: 1200 kg
  belt_mass: 150 kg
  friction: 0.3
  speed: 0.4 m/s
  drum_diameter: 220 mm
  hours_per_day: 16 h
  starts_per_hour: 30
  gear_type: bevel
  transmission: hollow_shaft
expect:
  status: ok
  values:
    belt_pull: 3973.05 N  # 9.81 x 1350 x 0.3
    shaft_torque: 437.04 Nm
    shaft_speed: 34.725 rpm
    shaft_power: 1.5892 kW
    shaft_inertia: 16.335 kgm2
    holding_torque: 0 Nm
