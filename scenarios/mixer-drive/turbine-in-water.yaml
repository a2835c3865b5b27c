format: 1
title: A turbine in water
source: Worked out separately
pack: mixer-drive
tolerance: 0.001
facts:
  impeller_diameter: 600 mm
  speed: 120 rpm
  power_number: 5
  hours_per_day: 24 h
  starts_per_hour: 0
  transmission: rigid_coupling
expect:
  status: ok
  values:
    reynolds_number: 720000
    shaft_power: 3.1104 kW  # 5 x 1000 x 2^3 x 0.6^5
    shaft_torque: 247.52 Nm
