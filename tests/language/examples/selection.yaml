pack: |
  format: 1
  inputs: {load: {unit: N}, hot: {type: boolean, default: false}, length: {unit: m}, clear: {type: boolean}}
  rules:
    spare: {formula: part.strength - load}
    rope_life:
      table:
        rows: part.fibre
        values: {steel: 10, nylon: 3, hemp: {stop: Hemp is not covered.}}
  checks:
    strength: {require: part.strength >= load}
    life: {require: rope_life >= 2}
    length: {require: length <= 100 m * rope_life}
    clear: {require: clear}
  notices:
    melts: {level: warning, when: hot and part.fibre == "nylon", text: "{part.id} may melt."}
  select: {catalog: ropes, rank: [part.mass], show: [spare]}
files:
  catalogs/ropes.yaml: |
    format: 1
    id: name
    columns: {strength: {unit: N}, mass: {unit: kg}, fibre: {choices: [steel, nylon, hemp]}}
  catalogs/ropes.csv: |
    name,strength [kN],mass,fibre
    S,9,5,steel
    X,9,,steel
    B,2,1,nylon
    A,2,1,nylon
    H,2,1,hemp
    E,,1,nylon
    W,1,1,nylon
scenarios:
  - title: Ties keep the catalog's order, and an unknown rank goes last
    facts: {load: 1500, hot: true, length: 5, clear: true}
    expect:
      allowed: [B, A, S, X]
      unverified: {H: life, E: strength}
      rejected: {W: strength}
      parts: {B: {spare: 500, notices: [melts]}, S: {notices: []}}
  - {facts: {load: 10 kN, length: 5, clear: true}, expect: {status: unverified, best: null, unverified: [E]}}
  - {facts: {load: 1, length: 5, clear: false}, expect: {status: failed, unverified: [], rejected: {S: clear}}}
  - {facts: {load: 1, clear: true}, expect: {status: incomplete, missing: [length], allowed: []}}
  - {facts: {length: 5 km, clear: true}, expect: {status: incomplete, missing: [load]}}
mistakes:
  - {write: part.weight, for: part.mass, code: unknown-column, at: part.weight}
  - {write: "outputs: [spare]\nselect:", for: "select:", code: per-part-output, at: "spare]"}
