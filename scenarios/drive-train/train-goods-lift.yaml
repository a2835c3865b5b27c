title: A lift must be ordered with a brake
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
  machine: conveying_goods_lift
expect:
  status: ok
  best: 90L-4+H052-31.52
  notices:
  - braking_not_checked
  parts:
    90L-4+H052-31.52:
      required_brake_torque: 19.035533
      notices:
      - order_brake
