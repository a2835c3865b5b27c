pack: |
  format: 1
  inputs:
    ambient_temperature: {unit: degC, default: 20}
    speed: {unit: rpm, default: 10}
    length: {unit: m, default: 0.1, range: up to 1}
  rules:
    heat_factor:
      curve:
        of: ambient_temperature
        points: {25: 1, 30: 0.93, 40: 0.83}
        below: level
        above: {unknown: The chart ends at 40 degC.}
    shade_factor:
      range: from 0.5
      curve: {of: ambient_temperature - 10 K, points: {0 degC: 1, 212 degF: 2}, below: 0.5, above: level}
    life:
      unit: h
      curve: {of: speed, points: {10: 10000, 1000: 100}, logarithmic: [of, value], above: {stop: Too fast.}}
    sag:
      curve:
        of: 2 * length
        points: {100 mm: 1 mm, 0.3 m: 0.5 cm, 0.5 m: {unknown: The chart is torn.}, 0.7 m: 9 mm, 3 m: 32 mm}
        below: level
  outputs: [heat_factor, shade_factor, life, sag]
scenarios:
  - {title: Level below, facts: {}, expect: {values: {heat_factor: 1, shade_factor: 1.1, life: 10000, sag: 3 mm}}}
  - {facts: {ambient_temperature: 37}, expect: {values: {heat_factor: 0.86}}}
  - {title: An end has the tolerance, facts: {ambient_temperature: 40.00000001}, expect: {values: {heat_factor: 0.83}}}
  - {facts: {ambient_temperature: 40.001}, expect: {values: {heat_factor: null}, notices: [heat_factor]}}
  - {title: A fixed value below, facts: {ambient_temperature: 9}, expect: {values: {shade_factor: 0.5}}}
  - {title: Straight on logarithmic axes, facts: {speed: 40}, expect: {values: {life: 2500}}}
  - {facts: {speed: 1001}, expect: {status: out_of_scope}}
  - {title: The point beside an unknown one, facts: {length: 0.15}, expect: {values: {sag: 5 mm}}}
  - {title: Towards an unknown point, facts: {length: 0.16}, expect: {values: {sag: null}}}
  - {facts: {length: 0.5}, expect: {values: {sag: 12 mm}}}
errors:
  - {facts: {speed: 9}, code: curve-gap, says: "'life' has no value on its chart for speed = 9 rpm"}
mistakes:
  - {for: "30: 0.93", write: "20: 0.93", code: unsorted-point, at: "20: 0.93"}
  - {for: "0.3 m: 0.5", write: "0.1 m: 0.5", code: repeated-point, at: "0.1 m"}
  - {for: "30: 0.93", write: "up to 30: 0.93", code: wrong-shape, at: up to 30}
  - {for: "30: 0.93", write: "30 kg: 0.93", at: 30 kg}
  - {for: "30: 0.93", write: "30: 0.9x", at: 0.9x}
  - {for: "30: 0.93", write: "30: {1: 2}", code: wrong-shape, at: "{1: 2}"}
  - {for: "100 mm: 1", write: "0.1: 1", code: unit-mismatch, at: "0.1: 1"}
  - {for: "0 degC: 1,", write: "0: 1,", code: unit-mismatch, at: "0: 1,"}
  - {for: "{10: 10000, 1000: 100}", write: "{10: 10000}", code: too-few-points, at: points}
  - {for: "10: 10000", write: "0: 10000", code: bad-value, at: "0: 10000"}
  - {for: "below: level", write: "below: extend", code: unknown-word, at: extend}
  - {for: "below: level", write: "family_below: level", code: conflicting-keys, at: family_below}
  - {for: "below: level", write: "logarithmic: [of]", code: unit-mismatch, at: "[of]"}
  - {for: "degF: 2", write: "degF: 0.2", code: out-of-range, at: "0.2"}
  - {for: "below: 0.5", write: "below: 0.4", code: out-of-range, at: "0.4"}
