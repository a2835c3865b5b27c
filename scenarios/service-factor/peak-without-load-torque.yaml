title: A machine does not cover for a peak torque that cannot be judged
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1
  transmission: highly_flexible_coupling
  machine: food_filling_machine
  peak_torque: 900 Nm
expect:
  status: incomplete
  missing: [overload_ratio]
