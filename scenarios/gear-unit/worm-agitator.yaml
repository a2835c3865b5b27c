title: A worm unit that fits exactly
pack: gear-unit
facts:
  gear_type: worm
  load_torque: 88 Nm
  output_speed: 47 rpm
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1.2
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  values: {load_class: I, service_factor: 1.0}
  best: NRV050-30
  rejected: {NRV040-30: torque}
  parts: {NRV050-30: {basis_factor: 1, notices: [heat_not_checked]}}
