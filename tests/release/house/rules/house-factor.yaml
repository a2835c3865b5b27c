format: 1
amends: service-factor
rules:
  service_factor:
    source: A made-up house rule
    formula: max(base(service_factor), 1.7)
