title: Heavy masses and 120 starts need a far larger motor
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  machine_inertia: 400 kgm2
  hours_per_day: 16 h
  starts_per_hour: 120
  overload_ratio: 1
  transmission: flexible_coupling
expect:
  status: ok
  best: 112MB-4+H102-30.72
  rejected:
    90L-4+H062-32: starts
  parts:
    112MB-4+H102-30.72:
      run_up_time: 0.59277936
      motor_heat: 0.91193182
      resting_motor_heat: 1.2353411
      notices:
      - hotter_when_resting
