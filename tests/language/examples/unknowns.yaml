pack: |
  format: 1
  inputs:
    fast: {type: boolean}
    speed: {}
    margin: {optional: true}
  rules:
    both: {formula: speed > 1 and fast}
    either: {formula: speed > 1 or not fast}
    larger: {formula: "max(speed, 1)"}
    taken: {formula: if fast then speed else 0}
    known: {formula: given(speed)}
  checks:
    margin: {when: margin > 0, require: "false"}
  outputs: [taken, known]
scenarios:
  - title: Only the branch taken asks for facts
    facts: {fast: false, margin: 0}
    expect: {status: ok, values: {both: false, either: true, larger: null, taken: 0, known: false}, checks: {margin: skipped}}
  - {facts: {fast: true, margin: 1}, expect: {status: incomplete, missing: [speed], values: {both: null, either: null}}}
  - title: An unknown `when` makes its check unknown
    facts: {fast: false}
    expect: {status: unverified, checks: {margin: unknown}}
