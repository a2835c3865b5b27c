# yaml-language-server: $schema=../schemas/scenario.json
format: 1
title: Workshop hoist
pack: hoist
facts:
  load: 350 kg
  duty: medium
  hours_per_day: 4 h
expect:
  status: ok
  values:
    duty_factor: 1.4
    required_capacity: 490 kg   # 1.4 x 350 kg
  best: H-500
  rejected: {H-250: capacity}
