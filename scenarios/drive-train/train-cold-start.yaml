title: The motor must start against the peak
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 100 Nm
  output_speed: 23 rpm
  machine_inertia: 0.5 kgm2
  hours_per_day: 8 h
  starts_per_hour: 0
  transmission: hollow_shaft
  gear_type: worm
  peak_torque: 160 Nm
expect:
  status: ok
  best: 80A-4+NRV-P075-60
  rejected:
    71B-4+NRV-P075-60: starting_torque
