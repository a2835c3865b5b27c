title: A machine does not cover for a load inertia that cannot be judged
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  overload_ratio: 1
  transmission: highly_flexible_coupling
  machine: food_filling_machine
  load_inertia: 2 kgm2
expect:
  status: incomplete
  missing: [inertia_factor]
