pack: |
  format: 1
  inputs: {load: {unit: N}, speed: {unit: rpm, default: 100}, people: {type: boolean}}
  checks:
    strength: {require: load <= 1 kN, advice: Share the load.}
    tested_speed: {require: speed <= 3000 rpm, else: unverified}
  notices:
    loud: {level: warning, when: speed > 1000 rpm, text: "It is loud at {speed}."}
    unsafe: {level: stop, when: {people: true}, text: Not for lifting people.}
scenarios:
  - {facts: {load: 1000, people: no}, expect: {status: ok, notices: []}}
  - {facts: {load: 1001, people: no, speed: 4000}, expect: {status: failed, notices: [strength, loud]}}
  - {facts: {load: 1, people: no, speed: 4000}, expect: {status: unverified, checks: {tested_speed: unknown}}}
  - {facts: {load: 1001}, expect: {status: incomplete, missing: [people]}}
  - {facts: {people: yes}, expect: {status: out_of_scope, notices: [unsafe]}}
mistakes:
  - {write: "{sped}", for: "{speed}", code: unknown-name, at: sped}
  - {write: "require: load,", for: "require: load <= 1 kN,", code: type-mismatch, at: "load, advice"}
