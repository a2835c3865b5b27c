title: A torque alone gives no power
pack: motor
facts:
  load_torque: 300 Nm
expect:
  status: incomplete
  missing: [load_power]
