pack: |
  format: 1
  inputs: {x: {unit: Nm}}
  rules:
    scaled: {formula: x * 1.1}
    at_most: {formula: scaled <= 110 Nm}
    over: {formula: scaled > 110 Nm}
    equal: {formula: scaled == 110 Nm}
    between: {formula: 100 Nm < x * 1.1 <= x + 10 Nm}
    listed: {formula: "x * 1.1 in [55 Nm, 110 Nm]"}
    band:
      table:
        rows: scaled
        values: {up to 110: low, over 110: high}
scenarios:
  - title: 100 x 1.1 is 110.00000000000001 in floating point
    facts: {x: 100}
    expect: {values: {at_most: true, over: false, equal: true, between: true, listed: true, band: low}}
  - facts: {x: 100.0001}
    expect: {values: {at_most: false, over: true, equal: false, between: false, listed: false, band: high}}
