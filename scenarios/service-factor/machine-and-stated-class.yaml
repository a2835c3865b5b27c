title: The higher of two stand-ins counts
pack: service-factor
facts:
  hours_per_day: 16 h
  starts_per_hour: 0
  transmission: highly_flexible_coupling
  machine: stone_crusher
  stated_class: II
expect:
  status: ok
  values: {load_class: III, service_factor: 1.55}
