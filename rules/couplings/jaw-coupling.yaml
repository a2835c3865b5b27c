format: 1
title: Jaw coupling
description: >-
  Selects a flexible jaw coupling to DIN 740-2 for a drive without periodic torsional vibration: rated and peak torque,
  speed, bores, keyway pressure and misalignment.
example: jaw-coupling/coupling-rotex-example

use:
  - coupling-torque
  - coupling-shocks
  - coupling-hubs
  - coupling-misalignment

inputs:
  spider:
    label: Spider
    choices: [92ShA, 98ShA]
    optional: true
    group: Coupling
    help: The Shore hardness of the elastic insert. The harder one carries more and damps less. Leave it out to see both.
  hub_material:
    label: Hub material
    choice_names:
      aluminium: [aluminum]
      grey_iron: [gray iron, grey cast iron, gray cast iron, cast iron]
      nodular_iron: [ductile iron, cast iron]
    choices: [steel, grey_iron, nodular_iron, aluminium]
    optional: true
    group: Coupling
    help: From your specification, if it names one. Leave it out to see all.
  torsional_vibration:
    label: Periodic torsional vibration
    type: boolean
    default: false
    group: Duty
    help: Say yes for a piston engine or a piston compressor on either side.
  aggressive_media:
    label: Aggressive media
    type: boolean
    default: false
    group: Duty
    help: From the site conditions, such as acids, solvents or salt water at the coupling.

checks:
  spider:
    label: Kind of spider
    source: rotex, worked example
    when: given(spider)
    require: part.spider == spider
  hub_material:
    label: Hub material
    source: rotex, materials
    when: given(hub_material)
    require: part.hub_material == hub_material

notices:
  torsional_vibration:
    level: stop
    source: rotex, scope of the method
    when: torsional_vibration
    text: This method is for drives without periodic torsional vibration. Yours needs a vibration analysis; ask the maker.
  aggressive_media:
    not_checked: true
    level: warning
    source: rotex, materials
    when: aggressive_media
    text: Check with the maker that the spider and the hubs resist the media.

select:
  catalog: jaw-couplings
  rank: [part.outer_diameter, part.rated_torque]
  show: [part.rated_torque, part.max_torque, part.min_bore, part.max_bore, part.outer_diameter]

outputs: [required_rated_torque, required_max_torque]
