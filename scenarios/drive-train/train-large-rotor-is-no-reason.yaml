title: A 37 kW motor does not lead a load of 0.3 kW because its own rotor is hard to start
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 73 Nm
  output_speed: 40 rpm
  machine_inertia: 2 kgm2
  hours_per_day: 8 h
  starts_per_hour: 120
  overload_ratio: 1
  transmission: jaw_coupling
  gear_type: parallel_shaft
  drive_shock: medium
  motor_maker: any
expect:
  status: unverified
