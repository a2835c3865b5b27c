format: 1
title: A water pump on a two-pole motor
source: Worked out separately
pack: pump-drive
tolerance: 0.001
facts:
  flow: 50 m3/h
  head: 32 m
  pump_efficiency: 0.72
  speed: 2900 rpm
expect:
  status: ok
  values:
    shaft_power: 6.0556 kW  # 50 / 3600 x 9.81 x 32 / 0.72
    shaft_torque: 19.94 Nm
    poles: 2
