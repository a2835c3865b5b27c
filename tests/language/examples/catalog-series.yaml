pack: |
  format: 1
  inputs:
    load: {unit: kg}
    maker: {choices: {catalog: hooks, column: maker, also: [any]}, default: any}
    only_own: {type: boolean, default: false}
  checks:
    carries: {require: part.capacity >= load}
  select:
    catalog: hooks
    candidates: (maker == "any" or part.maker == maker) and not (only_own and part.added)
    rank: [part.price]
    rank_with_series: [part.capacity]
files:
  catalogs/hooks.yaml: |
    format: 1
    id: name
    every_row: {maker: Alpha}
    columns: {maker: {type: text}, capacity: {unit: kg}, price: {}}
  catalogs/hooks.csv: |
    name,capacity,price
    A1,100,9
    A3,300,5
  later/catalogs/beta-hooks.yaml: |
    format: 1
    adds_to: hooks
    source: Beta's list
    every_row: {maker: Beta}
    columns: {colour: {type: text}}
  later/catalogs/beta-hooks.csv: |
    name,capacity [t],colour
    B2,0.2,red
scenarios:
  - {facts: {load: 50}, expect: {allowed: [A1, B2, A3]}}
  - {facts: {load: 50, maker: beta}, expect: {allowed: [B2]}}
  - {title: The rank of the catalog's own rows, facts: {load: 50, only_own: true}, expect: {allowed: [A3, A1]}}
  - {facts: {load: 50, maker: Beta, only_own: true}, expect: {status: failed, notices: [no_candidates]}}
mistakes:
  - {write: "column: capacity", for: "column: maker", code: unknown-column, at: capacity}
