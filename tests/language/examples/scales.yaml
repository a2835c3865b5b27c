pack: |
  format: 1
  scales:
    severity: [light, medium, heavy]
  inputs: {a: {scale: severity}, b: {scale: severity}, colour: {choices: [red, blue], default: red}}
  rules:
    worse: {formula: "max(a, b)"}
    floor_of_medium: {formula: 'max(min(a, b), "medium")'}
    rises: {formula: a < b}
    extreme: {formula: 'a in ["light", "heavy"] and b not in ["light"]'}
scenarios:
  - facts: {a: light, b: heavy}
    expect: {values: {worse: heavy, floor_of_medium: medium, rises: true, extreme: true}}
  - facts: {a: heavy}
    expect: {values: {worse: null, rises: null, extreme: null}}
mistakes:
  - {write: a == "hevy", for: a < b, code: unknown-choice, at: == "hevy"}
  - {write: a == heavy, for: a < b, code: unknown-name, at: "heavy}"}
  - {write: colour < "blue", for: a < b, code: type-mismatch, at: < "blue"}
  - {write: "b: {scale: severty}", for: "b: {scale: severity}", code: unknown-scale, at: severty}
