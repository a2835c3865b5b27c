title: A flywheel takes a small motor over 10 s
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  machine_inertia: 2000 kgm2
  hours_per_day: 8 h
  starts_per_hour: 0
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  best: 90LB-4+H062-29.33
  rejected:
    90L-4+H062-32: run_up
  parts:
    90LB-4+H062-29.33:
      run_up_time: 9.7060052
      starting_peak: 1338.7479
