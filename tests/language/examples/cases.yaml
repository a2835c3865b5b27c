pack: |
  format: 1
  inputs: {t: {unit: degC}, wet: {type: boolean, optional: true}}
  rules:
    only:
      cases:
        - {when: {t: below 0}, then: cold}
        - {when: t > 90 degC, then: hot}
        - {when: t > 200 degC, stop: Too hot.}
        - otherwise: mild
    earliest:
      hit: first
      cases:
        - {when: {wet: true, t: over 50}, then: 3}
        - {when: {t: over 20}, formula: 1 + 1}
        - otherwise: 1
    grades:
      hit: all
      cases: [{when: {t: from 15 up to 30}, then: thin}, {when: {t: from 15 up to 90}, then: medium}]
    has_thin: {formula: '"thin" in grades'}
    total:
      hit: sum
      unit: mm
      cases: [{when: {t: over 0}, then: 1 cm}, {when: {t: over 20}, then: 2}]
    most:
      hit: max
      cases: [{when: {t: over 0}, then: 5}, {when: {t: over 20}, then: 4}, {otherwise: 0}]
    least:
      hit: min
      cases: [{when: {t: over 0}, then: 5}, {when: {t: over 20}, then: 4}, {otherwise: 0}]
  outputs: [only]
scenarios:
  - facts: {t: 25}
    expect: {values: {only: mild, earliest: 2, grades: [thin, medium], has_thin: true, total: 12, most: 5, least: 4}}
  - facts: {t: -5}
    expect: {values: {only: cold, earliest: 1, grades: [], has_thin: false, total: 0, most: 0, least: 0}}
  - title: An unknown case does not fall through
    facts: {t: 60}
    expect: {values: {earliest: null}}
errors:
  - {facts: {t: 250}, code: case-overlap, says: "'only'"}
mistakes:
  - {write: "{when: {tt: below 0}", for: "{when: {t: below 0}", code: unknown-name, at: "tt:"}
  - {write: "{otherwise: cold}", for: "{when: {t: below 0}, then: cold}", code: misplaced-otherwise, at: "otherwise: cold"}
  - {write: "{when: t > 90 degC}", for: "{when: t > 90 degC, then: hot}", code: missing-key, at: "{when: t > 90"}
  - {write: "then: t * 2}", for: "then: cold}", code: type-mismatch, at: t * 2}
  - {write: "then: 5 m}, {when: {t: over 20}, then: 4}", for: "then: 5}, {when: {t: over 20}, then: 4}", code: unit-mismatch, at: "4}"}
