title: Without listed frames, a very small motor is in doubt
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  machine_inertia: 0.5 kgm2
  hours_per_day: 8 h
  starts_per_hour: 0
  overload_ratio: 1
  transmission: highly_flexible_coupling
  maker: Yilmaz
expect:
  status: ok
  best: 100LA-4+MT273-30.48
  unverified:
    100LA-4+MT573-31.38: motor_frame
  parts:
    100LA-4+MT273-30.48:
      notices:
      - flanges_not_checked
