pack: |
  format: 1
  inputs: {a: {}, wanted: {choices: [quotient, root, product, power, tower, nothing]}}
  rules:
    quotient: {formula: 1 / a}
    root: {formula: sqrt(a)}
    product: {formula: a * a}
    power: {formula: a ^ 0.5}
    tower: {formula: 9 ^ 9 ^ a}
    result:
      cases:
        - {when: {wanted: quotient}, formula: if given(quotient) then quotient else 7}
        - {when: {wanted: root}, formula: root}
        - {when: {wanted: product}, formula: product}
        - {when: {wanted: power}, formula: power}
        - {when: {wanted: tower}, formula: tower}
        - otherwise: 0
  outputs: [result]
scenarios:
  - title: A value that is not needed raises nothing
    facts: {a: 0, wanted: nothing}
    expect: {status: ok, values: {result: 0, quotient: null}}
errors:
  - {facts: {a: 0, wanted: quotient}, code: division-by-zero, says: "'quotient' divides by zero for a = 0"}
  - {facts: {a: -1, wanted: root}, code: negative-root, says: a = -1}
  - {facts: {a: -1, wanted: power}, code: negative-root, says: "'power'"}
  - {facts: {a: 1e200, wanted: product}, code: overflow, says: "'product'"}
  - {facts: {a: 9, wanted: tower}, code: overflow, says: "'tower'"}
