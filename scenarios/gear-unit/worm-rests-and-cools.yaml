title: A worm unit that rests sheds enough heat
source: Worked out separately from the catalog figures
pack: gear-unit
facts:
  load_torque: 88 Nm
  output_speed: 47 rpm
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1.2
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: worm
  running_share: 20 %
expect:
  status: ok
  best: NRV050-30
