title: A short day does not excuse an ambient below the table
pack: service-factor
facts:
  hours_per_day: 5 min
  starts_per_hour: 0
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
  ambient_temperature: -20 degC
expect:
  status: out_of_scope
  values: {service_factor: null}
