title: 200 starts an hour just leave the motor cool enough
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  machine_inertia: 0.5 kgm2
  hours_per_day: 8 h
  starts_per_hour: 200
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  best: 90L-4+H052-31.52
  parts:
    90L-4+H052-31.52:
      run_up_time: 0.031715171
      motor_heat: 0.99712293
