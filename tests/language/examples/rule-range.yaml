pack: |
  format: 1
  inputs: {hours: {unit: h, default: 8}, load: {unit: N, default: 100}, grade: {choices: [a, b], default: a}}
  rules:
    by_hours:
      range: from 0.5 up to 5
      table: {rows: hours, values: {up to 8 h: 1.0, over 8 h: 1.25}}
    by_load:
      range: from 1
      cases:
        - {when: {load: up to 100}, then: 1.1}
        - otherwise: {formula: 1000 N / load}
    surcharge:
      range: from 1 up to 1.4
      hit: sum
      cases: [{when: {hours: any}, then: 1}, {when: {hours: over 16}, then: 0.25}, {when: {grade: b}, then: 0.25}]
    by_grade:
      range: over 0
      lookup: {catalog: grades, column: factor, where: {grade: grade}}
    design_load: {range: up to 1 kN, formula: load * by_hours}
    margin: {range: from 1, formula: if hours > 20 h then 2 else 1.5}
    reserve: {range: up to 10, formula: part.rating / load}
  checks:
    strong: {require: (if given(reserve) then reserve else 1) >= 1}
  select: {catalog: hooks}
  outputs: [by_load, surcharge, by_grade, design_load, margin]
files:
  catalogs/grades.yaml: "{format: 1, columns: {grade: {type: text}, factor: {}}}"
  catalogs/grades.csv: "grade,factor\na,1\nb,1.5\n"
  catalogs/hooks.yaml: "{format: 1, id: id, columns: {rating: {unit: N}}}"
  catalogs/hooks.csv: "id,rating\nsmall,1000\nmistyped,200000\n"
scenarios:
  - title: A part whose value is outside the range is unverified, even behind given()
    facts: {hours: 20}
    expect: {values: {design_load: 125 N, surcharge: 1.25}, allowed: [small], unverified: [mistyped]}
errors:
  - {facts: {hours: 20, load: 900}, code: out-of-range, says: "'design_load' comes out beyond its range (up to 1 kN)"}
  - {facts: {hours: 20, grade: b}, code: out-of-range, says: "'surcharge'"}
mistakes:
  - {for: "over 8 h: 1.25", write: "over 8 h: -1", at: "-1", code: out-of-range}
  - {for: "then: 1.1", write: "then: 0", at: "0}", code: out-of-range}
  - {for: "formula: 1000 N / load", write: "formula: 1 / 2", at: "1 / 2", code: out-of-range}
  - {for: "else 1.5", write: "else 0.15", at: "if hours", code: out-of-range}
  - {for: "up to 1 kN", write: "up to 1 kg", at: "up to 1 kg"}
  - {for: "formula: load * by_hours", write: "formula: grade", at: "range", code: conflicting-keys}
