title: A worm unit that fits exactly by torque is not known to shed its heat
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
  best: NRV-P063-30
  unverified: {NRV050-30: heat}
  rejected: {NRV040-30: torque}
  parts:
    NRV050-30:
      basis_factor: 1
      permitted_heat_loss: 117.4301 W   # 8 * 88^0.6
      checks: {torque: pass}
      notices: [heat_not_checked]
