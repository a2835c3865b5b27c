title: A load of 219 Nm on a motor of 193.6 Nm
pack: jaw-coupling
facts:
  power: 30 kW
  speed: 1480 rpm
  load_torque: 219 Nm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 5
expect:
  status: ok
  notices: {motor_overloaded: true}
