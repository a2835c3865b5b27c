pack: |
  format: 1
  inputs:
    load: {unit: N}
    length: {unit: m}
    fibre: {choices: [steel, nylon, hemp], default: nylon}
  checks:
    fibre: {require: part.fibre == fibre}
    strength: {require: part.strength >= load}
    fit: {require: abs(part.length - length) <= 1 m}
  select:
    catalog: ropes
    try_other: [fibre]
    nearest: {check: fit, value: part.length, wanted: length}
files:
  catalogs/ropes.yaml: |
    format: 1
    id: name
    columns: {strength: {unit: N}, length: {unit: m}, fibre: {choices: [steel, nylon, hemp]}}
  catalogs/ropes.csv: |
    name,strength,length,fibre
    S,9000,10,steel
    A,2000,10,nylon
    B,2000,20,nylon
scenarios:
  - {facts: {load: 1000, length: 10}, expect: {status: ok, notices: []}}
  - {facts: {load: 5000, length: 10}, expect: {status: failed, notices: {other_choice: true, nearest_values: false}}}
  - {facts: {load: 5000, length: 10, fibre: nylon}, expect: {status: failed, notices: []}}
  - {facts: {load: 1000, length: 15}, expect: {status: failed, notices: {other_choice: false, nearest_values: true}}}
mistakes:
  - {write: "try_other: [load]", for: "try_other: [fibre]", code: wrong-type, at: "load]"}
  - {write: "check: fits", for: "check: fit", code: unknown-name, at: fits}
