title: The same conveyor with a heavy load goes to class III, and its starts to a larger motor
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
  best: 90LB-4+H062-29.33
  parts:
    90LB-4+H062-29.33:
      inertia_factor: 12.341017
      load_class: III
      service_factor: 1.6
  rejected:
    90L-4+H062-32: starts
    90L-4+H052-31.52: gear_unit.torque
    100LC-4+H062-29.33: peak_torque
