pack: |
  format: 1
  inputs:
    power: {unit: kW}
    speed: {unit: rpm}
    reserve: {unit: "%", default: 10 %}
    diameter: {unit: mm, default: 31.43 mm}
    air: {unit: degC, default: 20}
  rules:
    torque: {unit: Nm, formula: power / (2 * pi * speed)}
    sum: {formula: 1 kW + 500 W}
    ratio: {formula: 1 m / 10 cm + 2}
    gross: {formula: 1000 W / 80 %}
    with_reserve: {unit: W, formula: power * (1 + reserve)}
    stepped: {formula: "ceil(diameter, 0.5 mm)"}
    area: {unit: mm2, formula: diameter ^ 2 - diameter * diameter + 2 cm * 1 m}
    rise: {formula: 140 degF - air}
    frost: {formula: air <= -10 degC or power < 0}
scenarios:
  - facts: {power: 7500 W, speed: 151.843645 rad/s}
    expect:
      values: {torque: 49.392913, sum: 1.5, ratio: 12, gross: 1250, with_reserve: 8250, stepped: 31.5, area: 20000, rise: 40, frost: false}
  - facts: {power: 1, reserve: 0.5, air: 14 degF}
    expect: {values: {with_reserve: 1005, frost: true}, notices: [how_read]}
mistakes:
  - {write: power + torque, for: 1 kW + 500 W, code: unit-mismatch, at: + torque}
  - {write: power * speed, for: power / (2 * pi * speed), code: unit-mismatch, at: "Nm, formula"}
  - {write: power < 5, for: power < 0, code: unit-mismatch, at: < 5}
  - {write: reserve < 5, for: power < 0, code: unit-mismatch, at: < 5}
  - {write: ceil(diameter), for: "ceil(diameter, 0.5 mm)", code: unit-mismatch, at: '"ceil'}
  - {write: 2 * air, for: 140 degF - air, code: unit-mismatch, at: "* air"}
  - {write: 500 Wat, for: 500 W, code: unknown-unit, at: 500 Wat}
  - {write: speed < 100 rad/s, for: power < 0, code: unit-mismatch, at: < 100}
  - {write: 100 - reserve, for: 1 + reserve, code: unit-mismatch, at: "- reserve"}
  - write: "size: {table: {rows: square, values: {up to 100: 1, over 100 mm2: 2}}}\n  square: {formula: diameter ^ 2}\n  rise:"
    for: "rise:"
    code: unit-mismatch
    at: up to 100
