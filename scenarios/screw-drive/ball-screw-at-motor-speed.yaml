format: 1
title: A ball screw that needs no gear unit
source: Yaskawa Sigma-V-MD manual, 2.2.2, which prints half the torque and a quarter of the inertia, at its motor behind 2:1
pack: screw-drive
tolerance: 0.001
facts:
  mass: 250 kg
  speed: 15 m/min
  lead: 10 mm
  friction: 0.2
  screw_efficiency: 0.9
  screw_diameter: 20 mm
  screw_length: 1000 mm
expect:
  status: incomplete
  values:
    shaft_torque: 0.867 Nm
    shaft_speed: 1500 rpm
    shaft_inertia: 0.000757 kgm2
  notices: {no_gear_unit_needed: true}
