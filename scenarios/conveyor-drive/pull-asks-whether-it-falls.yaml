format: 1
title: A given pull asks whether the load can fall, and for the masses if it starts often
pack: conveyor-drive
tolerance: 0.001
facts:
  belt_pull: 5 kN
  speed: 0.8 m/s
  drum_diameter: 390 mm
  hours_per_day: 16 h
  starts_per_hour: 30
  transmission: flexible_coupling
expect:
  status: incomplete
  values:
    shaft_torque: 975 Nm
  missing: [load_can_fall, load_mass, belt_mass]
