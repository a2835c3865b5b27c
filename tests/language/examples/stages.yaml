pack: |
  format: 1
  inputs:
    guests: {type: integer, range: from 1}
    raining: {type: boolean, default: false}
  rules:
    spare_seats: {formula: table.part.seats - guests}
  checks:
    covered: {when: raining, require: tent.part.width >= table.part.width + 1 m}
  select:
    stages:
      table: {pack: table, with: {seats_needed: guests}}
      tent: {catalog: tents, when: raining}
    rank: [table.part.width, tent.part.width]
files:
  rules/table.yaml: |
    format: 1
    inputs: {seats_needed: {range: up to 7}, budget: {default: 100}}
    checks:
      seats: {require: part.seats >= seats_needed}
      price: {require: part.price <= budget}
    select: {catalog: tables}
  catalogs/tables.yaml: "{format: 1, id: name, columns: {seats: {}, price: {}, width: {unit: m}}}"
  catalogs/tables.csv: |
    name,seats,price,width
    long,8,90,3
    short,4,50,2
  catalogs/tents.yaml: "{format: 1, id: name, columns: {width: {unit: m}}}"
  catalogs/tents.csv: |
    name,width
    XL+,5
    M,3
scenarios:
  - {facts: {guests: 4}, expect: {allowed: [short, long], parts: {long: {table: long, tent: null, spare_seats: 4}}}}
  - facts: {guests: 4, raining: true}
    expect: {allowed: [short+M, short+XL+, long+XL+], rejected: {long+M: covered}}
  - {title: An input that is not bound is the pack's own, facts: {guests: 5, budget: 60}, expect: {status: failed, rejected: {long: table.price}}}
  - {title: A bound value outside its range, facts: {guests: 8}, expect: {status: unverified}}
  - {expect: {status: incomplete, missing: [guests]}}
mistakes:
  - {write: "seat_needed:", for: "seats_needed:", code: unknown-name, at: seat_needed}
  - {write: "when: table.part.seats > 4}", for: "when: raining}", code: no-part, at: table.part.seats > 4}
  - {write: "first: [table.sets]\n  rank:", for: "rank:", code: unknown-name, at: table.sets}
  - {write: "{when: raining, pack: table,", for: "{pack: table,", code: no-part, at: "stages:"}
