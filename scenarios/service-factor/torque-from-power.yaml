title: The load torque follows from power and speed
pack: service-factor
facts:
  hours_per_day: 24 h
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  load_power: 1.5 kW
  output_speed: 50 rpm
expect:
  status: ok
  values: {load_torque: 286.4789 Nm, required_torque: 343.7747 Nm}
