title: A stated class stands in for the inertia
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 0
  overload_ratio: 1
  transmission: highly_flexible_coupling
  stated_class: II
expect:
  status: ok
  best: 90L-4+H052-31.52
  notices:
  - run_up_not_checked
