title: No motor is large enough
pack: motor
facts:
  load_power: 300 kW
  efficiency: 0.9
expect:
  status: failed
  rejected: {355L-4: power}
