title: A known FI counts beside the machine
pack: service-factor
facts:
  hours_per_day: 16 h
  starts_per_hour: 0
  inertia_factor: 5
  transmission: highly_flexible_coupling
  machine: food_filling_machine
expect:
  status: ok
  values: {class_by_inertia: III, class_by_overload: I, load_class: III, service_factor: 1.55}
