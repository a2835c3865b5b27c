title: The smallest unit is far larger than this load needs
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 10 Nm
  output_speed: 7 rpm
  machine_inertia: 0.5 kgm2
  hours_per_day: 8 h
  starts_per_hour: 0
  overload_ratio: 1
  transmission: highly_flexible_coupling
  gear_type: bevel
  maker: Yilmaz
expect:
  status: ok
  best: 56B-4+KT275-200.35
  parts:
    56B-4+KT275-200.35:
      notices:
      - oversized
