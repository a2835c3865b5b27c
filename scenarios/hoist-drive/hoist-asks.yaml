format: 1
title: A hoist asks who rides on it, and for the losses of its falls
pack: hoist-drive
facts:
  mass: 1000 kg
  speed: 8 m/min
  drum_diameter: 200 mm
  falls: 2
  hours_per_day: 4 h
  starts_per_hour: 60
  transmission: flexible_coupling
expect:
  status: incomplete
  missing: [carries_people, reeving_efficiency]
