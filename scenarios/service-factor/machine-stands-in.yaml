title: The machine stands in for FI and M/MN
pack: service-factor
facts:
  hours_per_day: 16 h
  starts_per_hour: 0
  transmission: highly_flexible_coupling
  machine: stone_crusher
expect:
  status: ok
  values: {load_class: III, service_factor: 1.55}
  notices: [machine_is_rough_guide, jam_not_covered]
