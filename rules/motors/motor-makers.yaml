format: 1
namespace: drivesel
title: Motor, whose motors take part
internal: true

inputs:
  motor_maker:
    label: Motor maker
    group: Motor
    choices: {catalog: motors, column: maker, also: [any]}
    optional: true
    help: One maker, or any to compare them all. Without it, four-pole motors come from Motive alone.

rules:
  compares_motor_makers:
    label: Motors of every series may take part
    source: catalog, on_request
    formula: given(motor_maker) or poles != 4

  motor_sized_alone:
    label: The motor is sized without a gear unit
    source: catalog
    formula: "true"

notices:
  other_motor_makers:
    source: catalog, on_request
    when: motor_sized_alone and catalog.has_series and not compares_motor_makers
    text: To compare other makers, give motor_maker=any.
