title: The bore is not checked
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
  gear_type: bevel
  maker: SEW
expect:
  status: ok
  best: K47-29.32
  parts:
    K47-29.32:
      notices:
      - bore_not_checked
