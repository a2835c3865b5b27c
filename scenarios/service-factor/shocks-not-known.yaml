title: Without a stand-in both FI and M/MN are asked for
pack: service-factor
facts:
  hours_per_day: 8 h
  starts_per_hour: 0
  transmission: roller_chain
expect:
  status: incomplete
  missing: [inertia_factor, overload_ratio]
  values: {service_factor: null}
