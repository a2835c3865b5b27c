format: 1
title: A trapezoidal screw that lifts 800 kg
source: Worked out separately
pack: screw-drive
tolerance: 0.001
facts:
  mass: 800 kg
  incline: 90 deg
  speed: 15 mm/s
  lead: 7 mm
  thread_diameter: 36.5 mm
  thread_friction: 0.12
  screw_diameter: 40 mm
  screw_length: 1200 mm
  hours_per_day: 2 h
  starts_per_hour: 20
  transmission: flexible_coupling
expect:
  status: ok
  values:
    axial_force: 7848 N
    screw_efficiency: 0.32698  # 0.061046 x (1 - 0.061046 x 0.124233) / (0.061046 + 0.124233)
    shaft_torque: 26.74 Nm
    shaft_speed: 128.57 rpm
    holding_torque: 8.7433 Nm
