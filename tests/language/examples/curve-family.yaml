pack: |
  format: 1
  inputs:
    grade: {choices: [I, II, III, IV, V], default: I}
    starts: {default: 1}
    ambient: {unit: degC, default: 20}
    altitude: {unit: km, default: 0}
    load: {unit: N, default: 100}
  rules:
    start_factor:
      curve:
        of: starts
        family: grade
        points:
          I: {1: 1.0, 10: 1.2}
          II or III: {1: 1.2, 101: 1.7}
          IV: {stop: Ask the maker.}
    site_factor:
      type: number
      range: over 0 up to 1
      curve:
        of: ambient
        family: altitude
        catalog: site
        columns: {of: air, family: height, value: factor}
        below: level
        above: {unknown: The table ends here.}
        family_below: level
        family_above: {unknown: The table ends here.}
    rating:
      unit: N
      curve:
        of: part.width
        family: starts
        logarithmic: [family]
        points: {1: {10: 100, 30: 300}, 100: {10: 50, 20: 100}}
        above: {unknown: The chart ends here.}
  checks:
    strong: {require: rating >= load}
  select: {catalog: belts}
  outputs: [start_factor, site_factor]
files:
  catalogs/site.yaml: "{format: 1, columns: {height: {unit: m}, air: {unit: degC}, factor: {unit: '%'}}}"
  catalogs/site.csv: |
    height,air,factor
    1000,40,100
    2000,40,90
    1000,50,90
    2000,50,70
    1000,60,80
    2000,60,
  catalogs/belts.yaml: "{format: 1, id: id, columns: {width: {unit: mm}}}"
  catalogs/belts.csv: "id,width\nB10,10\nB16,16\nB25,25\n"
scenarios:
  - {facts: {}, expect: {values: {start_factor: 1, site_factor: 1}, allowed: [B10, B16, B25]}}
  - {facts: {grade: III, starts: 51}, expect: {values: {start_factor: 1.45}}}
  - {facts: {grade: IV}, expect: {status: out_of_scope}}
  - {title: Between four points, facts: {ambient: 45, altitude: 1.25}, expect: {values: {site_factor: 0.9125}}}
  - {title: On one curve alone, facts: {ambient: 55, altitude: 1}, expect: {values: {site_factor: 0.85}}}
  - {title: An empty cell, facts: {ambient: 55, altitude: 1.1}, expect: {values: {site_factor: null}}}
  - {facts: {altitude: 2.1}, expect: {values: {site_factor: null}}}
  - title: Of a part; the shorter of two curves ends it
    facts: {starts: 10}
    expect: {allowed: [B16], rejected: {B10: strong}, unverified: [B25], parts: {B16: {rating: 120}}}
errors:
  - {facts: {grade: V}, code: curve-gap, says: grade = V}
  - {facts: {starts: 11}, code: curve-gap, says: "'start_factor'"}
mistakes:
  - {for: "II or III:", write: "II or I:", code: repeated-curve, at: II or I}
  - {for: "II or III:", write: "VI:", at: "VI:"}
  - {for: "I: {1: 1.0, 10: 1.2}", write: "I: 1.0", code: wrong-shape, at: "1.0"}
  - {for: "100: {10: 50", write: "0.5: {10: 50", code: unsorted-curve, at: "0.5"}
  - {for: "value: factor", write: "value: factr", code: unknown-column, at: factr}
  - {for: "family: height, ", write: "", code: missing-key, at: columns}
  - {for: "of: ambient", write: "of: load", at: load}
