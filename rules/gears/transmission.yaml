format: 1
title: Transmission elements
internal: true

inputs:
  transmission:
    label: Transmission element
    choice_names:
      highly_flexible_coupling: [tyre coupling, tire coupling]
      flexible_coupling: [direct, coupling]
      rigid_coupling: [direct, coupling, flange coupling]
      jaw_coupling: [coupling, claw coupling, spider coupling]
      hollow_shaft: [direct, shaft mounted, hollow bore]
      cardan_shaft: [cardan, universal joint]
      gear: [gears, spur gear, open gears, pinion]
      rack_and_pinion: [rack, pinion]
      v_belt: [belt, wedge belt]
      flat_belt: [belt]
      timing_belt: [belt, toothed belt, synchronous belt]
      roller_chain: [chain]
      toothed_chain: [chain, silent chain]
    group: Transmission
    choices:
      - highly_flexible_coupling
      - flexible_coupling
      - rigid_coupling
      - disc_coupling
      - cardan_shaft
      - gear
      - rack_and_pinion
      - v_belt
      - flat_belt
      - timing_belt
      - hollow_shaft
      - crank
      - eccentric
      - jaw_coupling
      - pin_and_bush_coupling
      - chain_coupling
      - gear_coupling
      - coupling_with_play
      - roller_chain
      - toothed_chain
    help: >-
      What joins the gear unit to the machine, from the layout drawing. Both highly_flexible_coupling (a rubber tyre, say)
      and flexible_coupling mean a coupling without play. For one with play that is not listed, choose coupling_with_play.
