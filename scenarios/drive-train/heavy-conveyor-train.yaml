format: 1
title: The same conveyor with a heavy load goes to class III and a larger unit
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  machine_inertia: 40 kgm2
  hours_per_day: 8 h
  starts_per_hour: 200
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  best: 90L-4+H062-32
  parts:
    90L-4+H062-32:
      inertia_factor: 14.020833    # 1 + 40 / 32^2 / 0.003
      load_class: III
      service_factor: 1.6
  rejected:
    90L-4+H052-31.52: gear_unit.torque
    100LC-4+H062-29.33: peak_torque
