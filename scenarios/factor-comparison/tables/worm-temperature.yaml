title: Every cell of the worm units' temperature factor, and past both ends
source: Danfoss Bauer EP 3200, 12.3
pack: factor-comparison
facts:
  inertia_factor: 1
  overload_ratio: 1
  transmission: highly_flexible_coupling
  starts_per_hour: 0
  gear_type: worm
  hours_per_day: 8 h
  ambient_temperature: 20 degC
expect:
  values: {bauer_factor: 1.0}
variants:
  - {facts: {ambient_temperature: 28 degC}, expect: {values: {bauer_factor: 1.1}}}
  - {facts: {ambient_temperature: 33 degC}, expect: {values: {bauer_factor: 1.2}}}
  - {facts: {ambient_temperature: 38 degC}, expect: {values: {bauer_factor: 1.3}}}
  - {facts: {ambient_temperature: 43 degC}, expect: {values: {bauer_factor: 1.4}}}
  - {facts: {ambient_temperature: 48 degC}, expect: {values: {bauer_factor: 1.5}}}
  - {facts: {ambient_temperature: 53 degC}, expect: {values: {bauer_factor: 1.6}}}
  - {facts: {ambient_temperature: 56 degC}, expect: {values: {bauer_factor: null}}}
  - {facts: {ambient_temperature: -11 degC}, expect: {values: {bauer_factor: null}}}
