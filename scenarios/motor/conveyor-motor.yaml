title: A conveyor behind a two-stage helical unit
pack: motor
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  efficiency: 0.96
  power_reserve: 10 %
  load_inertia: 0.001 kgm2
expect:
  status: ok
  values: {load_power: 1.507964 kW, required_power: 1.727876 kW}
  best: 90LB-4
  checks: {power: pass}
  rejected: {90L-4: power}
  parts: {90LB-4: {inertia_factor: 1.243902}}
