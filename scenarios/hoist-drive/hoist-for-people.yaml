format: 1
title: A hoist for people is not covered
pack: hoist-drive
facts:
  mass: 300 kg
  speed: 8 m/min
  drum_diameter: 200 mm
  carries_people: true
expect:
  status: out_of_scope
