title: No helical unit lists a hollow shaft
source: Worked out separately from the catalog figures
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 0
  inertia_factor: 1.2
  overload_ratio: 1
  transmission: hollow_shaft
expect:
  status: unverified
  unverified:
    H052-28.44: hollow_shaft
