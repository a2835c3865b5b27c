title: The smallest motor that the housing takes
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 60 Nm
  output_speed: 30 rpm
  machine_inertia: 0.3 kgm2
  hours_per_day: 8 h
  starts_per_hour: 0
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  best: 71A-4+H032-47.25
  rejected:
    63B-4+H102-51.52: motor_frame
  notices:
  - other_makers
