pack: |
  format: 1
  inputs: {fit: {choices: [h6, N7]}, size: {unit: m}}
  rules:
    lower:
      unit: mm
      lookup:
        catalog: limits
        column: lower
        where: {class: fit}
        band: {value: size, over: over, up_to: up_to}
  outputs: [size, lower]
files:
  catalogs/limits.yaml: |
    format: 1
    columns: {class: {type: text}, over: {unit: mm}, up_to: {unit: mm}, lower: {unit: um}}
  catalogs/limits.csv: |
    class,over,up_to,lower
    h6,0,3,-6
    h6,3,6,-8
    N7,0,3,
scenarios:
  - {facts: {fit: h6, size: 3 mm}, expect: {values: {lower: -0.006}}}
  - {facts: {fit: h6, size: 3.1 mm}, expect: {values: {lower: -0.008}}}
  - {title: No row, facts: {fit: h6, size: 7 mm}, expect: {values: {lower: null}, notices: [lower]}}
  - {title: An empty cell, facts: {fit: N7, size: 1 mm}, expect: {values: {lower: null}}}
mistakes:
  - {write: "column: lowr", for: "column: lower", code: unknown-column, at: lowr}
  - {write: "catalog: limit", for: "catalog: limits", code: unknown-catalog, at: limit}
