title: A 3 kW motor does not lead a load of 0.1 kW because only its unit lists a shaft
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 33 Nm
  output_speed: 27 rpm
  machine_inertia: 0.5 kgm2
  hours_per_day: 8 h
  starts_per_hour: 0
  overload_ratio: 1
  transmission: jaw_coupling
  gear_type: parallel_shaft
  drive_shock: light
expect:
  status: unverified
  unverified:
    100LB-4+HT0323-52.89+55-92A-GJL: proportion
