title: A hoist needs a brake, which this pack does not size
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
  machine: cranes_hoisting_gear
expect:
  status: ok
  best: H052-28.44
  notices:
  - brake_not_checked
