pack: |
  format: 1
  inputs:
    worm: {type: boolean, default: false}
    tolerance: {unit: "%", default: {formula: if worm then 10 % else 5 %}}
  rules:
    allowance: {unit: "%", formula: tolerance}
    is_chosen: {formula: stated(tolerance)}
  outputs: [allowance, is_chosen]
scenarios:
  - {expect: {values: {allowance: 5 %, is_chosen: false}}}
  - {facts: {worm: true}, expect: {values: {allowance: 10 %, is_chosen: false}}}
  - {facts: {tolerance: 5}, expect: {values: {allowance: 5 %, is_chosen: true}}}
mistakes:
  - {write: stated(1), for: stated(tolerance), code: type-mismatch, at: "1)"}
