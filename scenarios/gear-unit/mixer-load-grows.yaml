title: A unit that runs fast carries more of a quadratic load
source: Worked out separately from the catalog figures
pack: gear-unit
facts:
  load_torque: 470 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1.2
  overload_ratio: 1
  transmission: flexible_coupling
  torque_law: quadratic
expect:
  status: ok
  best: H052-31.52
  rejected:
    H032-29.7: torque
