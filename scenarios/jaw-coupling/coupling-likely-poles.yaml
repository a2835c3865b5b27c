title: The poles that a speed points to
source: Synchronous speed is 120 f / poles, and a motor runs a little below it
pack: jaw-coupling
facts:
  power: 1.5 kW
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 5
  speed: 720 rpm
expect:
  values: {likely_poles: 8}
variants:
  - {facts: {speed: 960 rpm}, expect: {values: {likely_poles: 6}}}
  - {facts: {speed: 1450 rpm}, expect: {values: {likely_poles: 4}}}
  - {facts: {speed: 2900 rpm}, expect: {values: {likely_poles: 2}}}
  - {facts: {speed: 100 rpm}, expect: {values: {likely_poles: null}}}
  - {facts: {speed: 4000 rpm}, expect: {values: {likely_poles: null}}}
