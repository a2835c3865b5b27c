title: One peak reaches gear unit and coupling
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  machine_inertia: 0.1 kgm2
  hours_per_day: 8 h
  starts_per_hour: 0
  transmission: jaw_coupling
  drive_shock: light
  load_peak_torque: 570 Nm
expect:
  status: ok
  best: 90L-4+H062-32+65-98A-GJL
