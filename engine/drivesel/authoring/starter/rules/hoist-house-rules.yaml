# yaml-language-server: $schema=../schemas/pack.json
# An amendment changes a pack and leaves its file alone. It works on a bundled pack too: amends: service-factor
format: 1
amends: hoist

sources:
  house: Our house rules (made up)

rules:
  duty_factor:
    source: house, never below 1.25
    formula: max(base(duty_factor), 1.25)
