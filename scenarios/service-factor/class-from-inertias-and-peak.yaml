title: FI and M/MN follow from inertias and torques
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  transmission: highly_flexible_coupling
  load_inertia: 0.006 kgm2
  rotor_inertia: 0.003 kgm2
  peak_torque: 340 Nm
  load_torque: 200 Nm
expect:
  status: ok
  values:
    inertia_factor: 3
    overload_ratio: 1.7
    class_by_inertia: II
    load_class: III
    required_torque: 290 Nm
  notices: [jam_not_covered]
