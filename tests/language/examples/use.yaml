pack: |
  format: 1
  use: [left, right]
  inputs:
    size: {optional: false}
    factor: {default: 3}
  rules:
    total: {formula: doubled + scaled}
  outputs: [total]
files:
  rules/root.yaml: |
    format: 1
    inputs: {size: {unit: mm, optional: true}, factor: {default: 1}}
  rules/left.yaml: |
    format: 1
    use: [root]
    rules: {doubled: {formula: 2 * size}}
  rules/right.yaml: |
    format: 1
    use: [root]
    rules: {scaled: {formula: factor * size}}
    checks: {small: {require: size < 1 m}}
scenarios:
  - {facts: {size: 10}, expect: {values: {total: 50}, checks: {small: pass}}}
  - {expect: {status: incomplete, missing: [size]}}
mistakes:
  - {write: "  doubled: {formula: size}\n  total:", for: "  total:", code: name-clash, at: "doubled: {"}
  - {write: "size: {unit: m}", for: "size: {optional: false}", code: name-clash, at: "unit: m"}
  - {write: rihgt, for: right, code: unknown-pack, at: rihgt}
  - {write: demo, for: right, code: cycle, at: demo}
