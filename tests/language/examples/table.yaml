pack: |
  format: 1
  inputs:
    element: {choices: [gear, v_belt, chain, crank]}
    hours: {unit: h}
  rules:
    factor:
      table:
        rows: element
        columns: hours
        headings: [up to 10 min, over 10 min below 8, 8, from 9 h]
        values:
          gear or v_belt: [1.05, 1.25, 1.45, 1.65]
          chain:          [1.5,  1.6,  1.7,  {unknown: The guide has no figure.}]
          crank:          {stop: The guide does not cover cranks.}
  outputs: [factor]
scenarios:
  - {facts: {element: v_belt, hours: 10 min}, expect: {values: {factor: 1.05}}}
  - {facts: {element: gear, hours: 10.001 min}, expect: {values: {factor: 1.25}}}
  - {facts: {element: chain, hours: 8}, expect: {values: {factor: 1.7}}}
  - {facts: {element: chain, hours: 9}, expect: {status: unverified, values: {factor: null}, notices: [factor]}}
  - {facts: {element: crank}, expect: {status: out_of_scope, notices: [factor]}}
  - {facts: {}, expect: {status: incomplete, missing: [element, hours]}}
errors:
  - {facts: {element: gear, hours: 8.5}, code: table-gap, says: hours = 8.5 h}
mistakes:
  - {write: "[1,05, 1,25]", for: "[1.05, 1.25, 1.45, 1.65]", code: decimal-comma, at: "[1,05"}
  - {write: "1.45]", for: "1.45, 1.65]", code: row-length, at: "[1.05"}
  - {write: 1.o5, for: "1.05", at: 1.o5}
  - {write: "chian: ", for: "chain: ", code: unknown-choice, at: chian}
  - {write: from 9 kg, for: from 9 h, code: wrong-unit, at: from 9 kg}
