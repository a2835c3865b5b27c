pack: |
  format: 1
  extends: hook
  inputs:
    bags: {type: integer}
    margin: {default: 1.5}
  rules:
    load: {unit: kg, formula: bags * 25 kg}
  select:
    rank: [-part.capacity]
files:
  rules/hook.yaml: |
    format: 1
    inputs: {load: {unit: kg}, margin: {default: 1}}
    rules: {needed: {unit: kg, formula: load * margin}}
    checks: {carries: {require: part.capacity >= needed}}
    select: {catalog: hooks, rank: [part.capacity]}
    outputs: [needed]
  catalogs/hooks.yaml: "{format: 1, id: name, columns: {capacity: {unit: kg}}}"
  catalogs/hooks.csv: |
    name,capacity
    H1,100
    H2,200
    H3,300
  later/rules/house.yaml: |
    format: 1
    amends: hook
    rules: {needed: {formula: "max(base(needed), 101 kg)"}}
scenarios:
  - {facts: {bags: 4}, expect: {values: {needed: 150 kg}, allowed: [H3, H2]}}
  - {title: An amendment of the extended pack holds, facts: {bags: 1}, expect: {values: {needed: 101 kg}}}
  - {title: The extended pack is unchanged, pack: hook, facts: {load: 150}, expect: {allowed: [H2, H3]}}
errors:
  - {facts: {bags: 1, load: 5}, code: unknown-fact, says: derives this value}
mistakes:
  - {write: "extends: hok", for: "extends: hook", code: unknown-pack, at: hok}
  - {write: "catalog: hooks\n  rank:", for: "rank:", code: conflicting-keys, at: catalog}
