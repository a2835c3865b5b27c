title: A brake of 20 Nm holds only behind the higher ratios
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  machine_inertia: 0.5 kgm2
  hours_per_day: 8 h
  starts_per_hour: 0
  overload_ratio: 1
  transmission: highly_flexible_coupling
  holding_torque: 300 Nm
  brake_torque: 20 Nm
expect:
  status: ok
  best: 90L-4+H052-31.52
  rejected:
    90LB-4+H052-28.44: brake
