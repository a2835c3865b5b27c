format: 1
title: A bulk belt has no default for its extra pull
pack: conveyor-drive
tolerance: 0.001
facts:
  capacity: 180 t/h
  length: 30 m
  speed: 1.5 m/s
  belt_mass: 900 kg
  friction: 0.03
  drum_diameter: 400 mm
  hours_per_day: 16 h
  starts_per_hour: 1
  transmission: flexible_coupling
expect:
  status: incomplete
  values:
    shaft_speed: 71.62 rpm
  missing: [extra_pull]
