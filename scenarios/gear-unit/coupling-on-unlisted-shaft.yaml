title: No coupling can be fitted to a shaft of unknown size
source: Worked out separately from the catalog figures
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1.2
  overload_ratio: 1
  transmission: jaw_coupling
  maker: SEW
expect:
  status: unverified
  unverified:
    R77-29: shaft_for_coupling
