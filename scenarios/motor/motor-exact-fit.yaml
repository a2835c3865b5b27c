title: A motor that fits exactly is allowed, the smaller frame first
pack: motor
facts:
  load_power: 5 kW
  power_reserve: 10 %
expect:
  status: ok
  best: 112MB-4
  rejected: {112M-4: power}
