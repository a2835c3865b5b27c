title: A drive that carries people is not covered
source: Worked out separately from the catalog figures
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1.2
  overload_ratio: 1
  transmission: flexible_coupling
  carries_people: true
expect:
  status: out_of_scope
  notices:
  - carries_people
