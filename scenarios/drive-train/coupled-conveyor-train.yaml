format: 1
title: A jaw coupling has play, so it sets class III and joins the set
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  machine_inertia: 0.5 kgm2
  hours_per_day: 8 h
  starts_per_hour: 200
  overload_ratio: 1
  transmission: jaw_coupling
  drive_shock: medium
expect:
  status: ok
  best: 90L-4+H062-32+38-98A-GJL
  parts:
    90L-4+H062-32+38-98A-GJL: {coupling: 38-98A-GJL, load_class: III, service_factor: 1.6}
  rejected:
    90L-4+H062-32+38-92A-GJL: coupling.rated_torque   # 190 Nm against 300 Nm
