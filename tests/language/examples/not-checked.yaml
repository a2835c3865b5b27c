pack: |
  format: 1
  inputs:
    outdoors: {type: boolean, default: false}
  notices:
    wind: {not_checked: true, level: warning, when: outdoors, text: Wind is not covered.}
scenarios:
  - {facts: {outdoors: true}, expect: {status: ok, notices: [wind]}}
mistakes:
  - {write: "level: stop", for: "level: warning", code: conflicting-keys, at: not_checked}
