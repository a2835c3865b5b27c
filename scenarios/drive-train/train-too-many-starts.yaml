title: No motor starts these masses every 6 s
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  machine_inertia: 4000 kgm2
  hours_per_day: 16 h
  starts_per_hour: 600
  overload_ratio: 1
  transmission: flexible_coupling
expect:
  status: failed
  rejected:
    100LC-4+H082-31.15: starts
