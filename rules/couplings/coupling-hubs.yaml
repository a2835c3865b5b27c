format: 1
title: Jaw coupling, bores and keyways
internal: true
use: [coupling-torque, coupling-shocks, drivesel.coupling-motor-shaft]

sources:
  din6885: DIN 6885-1, Parallel keys

inputs:
  drive_shaft:
    label: Diameter of the drive shaft
    symbol: d
    unit: mm
    range: over 0
    optional: true
    group: Shafts
    help: From the dimension sheet of the motor or gear unit.
  load_shaft:
    label: Diameter of the load shaft
    symbol: d
    unit: mm
    range: over 0
    optional: true
    group: Shafts
    help: From the dimension sheet of the driven machine.

rules:
  allowed_keyway_pressure:
    label: Allowed keyway pressure
    unit: N/mm2
    range: over 0 up to 2000
    source: rotex, keyway load
    note: The article's figures are for GG 25, GGG 40 and St 52.3. A weaker grade bears less.
    table:
      rows: part.hub_material
      values:
        grey_iron: 120
        nodular_iron: 180
        steel: 210
        aluminium: {unknown: The source gives no keyway pressure for aluminium hubs. Ask the maker.}

  drive_key_height:
    label: Key height on the drive side
    symbol: h
    unit: mm
    source: din6885
    lookup:
      catalog: parallel-keys
      column: height
      band: {value: drive_shaft, over: over, up_to: up_to}
  drive_keyway_depth:
    label: Keyway depth in the drive shaft
    symbol: t1
    unit: mm
    source: din6885
    lookup:
      catalog: parallel-keys
      column: shaft_depth
      band: {value: drive_shaft, over: over, up_to: up_to}
  drive_keyway_pressure:
    label: Keyway pressure in the drive hub
    unit: N/mm2
    source: rotex, keyway load
    note: >-
      The article gives the limits but neither a torque nor a formula. The load's rated torque is used,
      on one key that bears over the whole hub.
    formula: 2 * load_torque / (drive_shaft * (drive_key_height - drive_keyway_depth) * part.hub_length)
  drive_keyway_peak_pressure:
    label: Keyway pressure in the drive hub at the maximum torque
    unit: N/mm2
    source: rotex, keyway load
    formula: drive_keyway_pressure * required_max_torque / load_torque

  load_key_height:
    label: Key height on the load side
    symbol: h
    unit: mm
    source: din6885
    lookup:
      catalog: parallel-keys
      column: height
      band: {value: load_shaft, over: over, up_to: up_to}
  load_keyway_depth:
    label: Keyway depth in the load shaft
    symbol: t1
    unit: mm
    source: din6885
    lookup:
      catalog: parallel-keys
      column: shaft_depth
      band: {value: load_shaft, over: over, up_to: up_to}
  load_keyway_pressure:
    label: Keyway pressure in the load hub
    unit: N/mm2
    source: rotex, keyway load
    note: >-
      The article gives the limits but neither a torque nor a formula. The load's rated torque is used,
      on one key that bears over the whole hub.
    formula: 2 * load_torque / (load_shaft * (load_key_height - load_keyway_depth) * part.hub_length)
  load_keyway_peak_pressure:
    label: Keyway pressure in the load hub at the maximum torque
    unit: N/mm2
    source: rotex, keyway load
    formula: load_keyway_pressure * required_max_torque / load_torque

checks:
  drive_bore:
    label: Bore for the drive shaft
    margin: false
    source: sati
    when: given(drive_shaft)
    require: part.min_bore <= drive_shaft <= part.max_bore
  load_bore:
    label: Bore for the load shaft
    margin: false
    source: sati
    when: given(load_shaft)
    require: part.min_bore <= load_shaft <= part.max_bore
  drive_keyway:
    label: Keyway in the drive hub
    source: rotex, keyway load
    when: given(drive_shaft)
    require: drive_keyway_pressure <= allowed_keyway_pressure
  load_keyway:
    label: Keyway in the load hub
    source: rotex, keyway load
    when: given(load_shaft)
    require: load_keyway_pressure <= allowed_keyway_pressure

notices:
  drive_keyway_peak:
    not_checked: true
    level: warning
    source: rotex, keyway load
    when: drive_keyway_peak_pressure > allowed_keyway_pressure
    text: >-
      At the maximum torque the keyway of the drive hub sees {drive_keyway_peak_pressure}, over its limit of
      {allowed_keyway_pressure}. Keyways are checked only at the rated torque; ask the maker whether this one bears such peaks.
  load_keyway_peak:
    not_checked: true
    level: warning
    source: rotex, keyway load
    when: load_keyway_peak_pressure > allowed_keyway_pressure
    text: >-
      At the maximum torque the keyway of the load hub sees {load_keyway_peak_pressure}, over its limit of
      {allowed_keyway_pressure}. Keyways are checked only at the rated torque; ask the maker whether this one bears such peaks.
  shaft_not_given:
    not_checked: true
    level: info
    source: rotex, keyway load
    when: not (given(drive_shaft) and given(load_shaft))
    text: A hub's bore and keyway are checked only where its shaft is known. Give load_shaft, and drive_shaft if it is not known yet.
