title: Class II at 100 starts an hour in two shifts
source: Danfoss Bauer EP 3200, 11.3
pack: service-factor
facts:
  hours_per_day: 16 h
  starts_per_hour: 100
  transmission: gear
  stated_class: II
expect:
  status: ok
  values: {load_class: II, service_factor: 1.5, f2: 1.5}
  notices: [stated_class_stands_in, jam_not_covered]
