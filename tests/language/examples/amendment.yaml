pack: |
  format: 1
  use: [factors]
  rules:
    torque: {unit: Nm, formula: factor * 100 Nm}
  outputs: [torque]
files:
  rules/factors.yaml: |
    format: 1
    inputs: {hours: {unit: h, default: 8}}
    rules: {factor: {formula: hours / 10 h}}
    checks: {day: {require: hours <= 24 h}}
  later/rules/house.yaml: |
    format: 1
    amends: factors
    inputs:
      hours: {default: 16}
      least: {default: 1.25}
    rules:
      factor: {formula: "max(base(factor), least)"}
    checks:
      day: {require: base(day) and hours != 13 h}
scenarios:
  - {facts: {hours: 8}, expect: {values: {factor: 1.25, torque: 125}}}
  - {expect: {status: ok, values: {factor: 1.6}}}
  - {facts: {hours: 13}, expect: {checks: {day: fail}}}
  - {facts: {hours: 25}, expect: {checks: {day: fail}}}
mistakes:
  - {write: base(torque), for: factor * 100 Nm, code: no-base, at: base(torque)}
