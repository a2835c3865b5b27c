format: 1
namespace: drivesel
title: Gear unit, whose units take part
internal: true

inputs:
  maker:
    label: Gear unit maker
    group: Gear unit
    choices: {catalog: gear-units, column: maker, also: [any]}
    optional: true
    help: One maker, or any to compare them all. Without it, helical and worm units come from Motovario H and NRV alone.

rules:
  compares_gear_makers:
    label: Units of every series may take part
    source: catalog, on_request
    formula: given(maker) or gear_type not in ["helical", "worm"]

  housing_torque:
    label: Size of the housing, as a torque
    unit: Nm
    source: catalog, size_torque
    formula: if given(part.size_torque) then part.size_torque else part.rated_torque

  gear_unit_sized_alone:
    label: The gear unit is sized without its motor
    source: catalog
    formula: "true"

notices:
  other_gear_makers:
    source: catalog, on_request
    when: gear_unit_sized_alone and catalog.has_series and not compares_gear_makers
    text: To compare other makers, give maker=any.
