pack: |
  format: 1
  inputs:
    force: {unit: kN, optional: true}
    radius: {unit: mm, default: 100 mm}
    torque: {unit: Nm, range: over 0 up to 1000, derive: force * radius}
    teeth: {type: integer, range: from 1, default: 19}
    code: {choices: [NO, on, 010, "10:1"], default: NO}
    remark: {type: text, optional: true}
  rules:
    echo: {formula: code}
    urgent: {formula: remark == "urgent"}
  outputs: [torque, urgent]
scenarios:
  - title: An output that lacks only an optional fact is left out
    facts: {force: 2, code: 010}
    expect: {status: ok, values: {torque: 200, echo: 010, urgent: null}}
  - facts: {torque: 5, force: 2, remark: urgent}
    expect: {values: {torque: 5, echo: NO, urgent: true}}
  - title: An input that cannot be derived lacks itself
    expect: {status: incomplete, missing: [torque]}
errors:
  - {facts: {torque: 1001}, code: out-of-range, says: torque}
  - {facts: {force: 11}, code: out-of-range, says: force = 11 kN}
  - {facts: {torqe: 1}, code: unknown-fact, says: did you mean 'torque'}
mistakes:
  - {write: "default: 0}", for: "default: 19}", code: out-of-range, at: "0}\n  code"}
  - {write: "defualt: 19", for: "default: 19", code: unknown-key, at: defualt}
  - {write: "type: whole", for: "type: integer", code: unknown-word, at: whole}
  - {write: "default: No", for: "default: NO", code: unknown-choice, at: "No}"}
  - {write: "force: {unit: kN, derive: torque / radius}", for: "force: {unit: kN, optional: true}", code: cycle, at: "force: {"}
  - {write: "format: 2", for: "format: 1", code: unknown-format, at: "2"}
