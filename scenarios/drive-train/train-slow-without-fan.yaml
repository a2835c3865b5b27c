title: A motor is not known to stay cool at a third of its speed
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
  supply: inverter
  ramp_time: 5 s
  lowest_speed_share: 33 %
expect:
  status: unverified
  unverified:
    90L-4+H052-31.52: slow_running
