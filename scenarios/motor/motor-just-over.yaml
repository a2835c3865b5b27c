title: A little more takes the next power
pack: motor
facts:
  load_power: 5.51 kW
expect:
  status: ok
  best: 112MC-4
  rejected: {132S-4: power}
