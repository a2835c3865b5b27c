pack: |
  format: 1
  scales: {sizes: [small, large]}
  inputs:
    mass: {unit: kg, optional: true}
    weight: {unit: N, derive: mass * 10 m/s2, worse: higher}
    gap: {unit: mm, optional: true}
    clearance: {unit: mm, derive: if given(gap) then gap / 2 else 9 mm, worse: lower}
    size: {scale: sizes, derive: 'if weight > 500 N then "large" else "small"', worse: higher}
    colour: {type: text, optional: true}
  outputs: [weight, clearance, size]
scenarios:
  - {title: Milder, facts: {mass: 10, weight: 94}, expect: {status: unverified, notices: [weight.contradicted]}}
  - {title: Within 5 %, facts: {mass: 10, weight: 95}, expect: {status: ok, notices: {weight.contradicted: false}}}
  - {title: Harsher, facts: {mass: 10, weight: 300}, expect: {status: ok, notices: [not_used]}}
  - {title: Nothing to contradict, facts: {weight: 1}, expect: {status: ok, notices: []}}
  - {title: Lower is worse, facts: {mass: 1, gap: 4, clearance: 2.2}, expect: {status: unverified}}
  - {facts: {mass: 1, gap: 4, clearance: 1}, expect: {status: ok}}
  - {title: A fallback implies nothing, facts: {mass: 1, clearance: 50}, expect: {status: ok}}
  - {title: On a scale, facts: {mass: 60, size: small}, expect: {status: unverified, notices: [size.contradicted]}}
  - {title: A fact that nothing reads, facts: {mass: 1, colour: red}, expect: {status: ok, notices: [not_used]}}
mistakes:
  - {write: "choices: [a, b], worse: higher, optional", for: "type: text, optional", code: type-mismatch, at: higher}
  - {write: "worse: more}", for: "worse: higher}", code: unknown-word, at: more}
