format: 1
title: Goods that drive the motor are not covered
pack: conveyor-drive
facts:
  load_mass: 1200 kg
  belt_mass: 150 kg
  friction: 0.05
  incline: -15 deg
  speed: 0.4 m/s
  drum_diameter: 220 mm
expect:
  status: out_of_scope
