pack: |
  format: 1
  inputs:
    mass: {unit: kg, other_names: [weight, total mass]}
    metal:
      choices: [steel, aluminium, magnesium]
      choice_names: {aluminium: [aluminum, light alloy], magnesium: [light alloy]}
      default: steel
    job: {choices: {catalog: jobs, other_names: called}, optional: true}
  rules:
    is_light: {formula: metal != "steel"}
    lifts: {formula: job == "hoisting"}
  checks:
    carries: {require: part.capacity >= mass}
  select: {catalog: hooks}
files:
  catalogs/hooks.yaml: "{format: 1, id: name, columns: {name: {other_names: [model]}, capacity: {unit: kg, other_names: [WLL]}}}"
  catalogs/hooks.csv: |
    Model,WLL [t]
    H1,1
    H2,2
  catalogs/jobs.yaml: "{format: 1, id: job, columns: {called: {type: text}}}"
  catalogs/jobs.csv: |
    job,called
    hoisting,crane; winch
    pulling,
scenarios:
  - {facts: {weight: 1500}, expect: {allowed: [H2], values: {is_light: false}}}
  - {facts: {total_mass: 500, metal: Aluminum, job: winch}, expect: {allowed: [H1, H2], values: {is_light: true, lifts: true}}}
errors:
  - {facts: {mass: 1, weight: 2}, code: repeated-fact, says: two of its names}
  - {facts: {mass: 1, metal: light alloy}, code: ambiguous-choice, says: magnesium}
mistakes:
  - {write: "{alu: [aluminum", for: "{aluminium: [aluminum", code: unknown-choice, at: "alu:"}
  - {write: "other_names: caled", for: "other_names: called", code: unknown-column, at: caled}
