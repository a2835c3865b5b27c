format: 1
title: A coupling has no ratio
pack: conveyor-drive
facts:
  load_mass: 1200 kg
  belt_mass: 150 kg
  friction: 0.3
  speed: 0.4 m/s
  drum_diameter: 220 mm
  stage_ratio: 2
  transmission: flexible_coupling
expect:
  status: out_of_scope
  notices: {stage_without_element: true}
