format: 1
title: Inertia factor
internal: true
use: [bauer-guide]

inputs:
  inertia_factor:
    label: Inertia factor
    symbol: FI
    group: Shocks
    range: from 1
    derive: (load_inertia + rotor_inertia) / rotor_inertia
    worse: higher
    source: bauer, 7
    help: >-
      All the inertia that the motor accelerates, over that of its own rotor: 1 for a motor that runs free.
      If you have not worked it out, give load_inertia and rotor_inertia.
  load_inertia:
    label: Load inertia at the motor shaft
    symbol: Jext
    group: Shocks
    unit: kgm2
    range: from 0
    optional: true
    help: The inertia of the driven masses, from CAD or the machine's data sheet, divided by the square of the total ratio.
  rotor_inertia:
    label: Rotor inertia
    symbol: Jrot
    group: Shocks
    unit: kgm2
    range: over 0
    optional: true
    help: From the motor's data sheet. `drivesel parts motors` lists typical figures.
