title: The ramp sets the torque
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  machine_inertia: 400 kgm2
  hours_per_day: 8 h
  starts_per_hour: 0
  overload_ratio: 1
  transmission: highly_flexible_coupling
  supply: inverter
  ramp_time: 5 s
expect:
  status: ok
  best: 90LB-4+H062-32
  rejected:
    90L-4+H062-32: ramp_torque
  notices:
  - inverter_not_checked
  parts:
    90LB-4+H062-32:
      starting_peak: 669.50715
